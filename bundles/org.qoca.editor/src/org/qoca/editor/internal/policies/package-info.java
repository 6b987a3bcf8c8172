/** The edit policies, which answer requests with feedback and commands. */
package org.qoca.editor.internal.policies;
