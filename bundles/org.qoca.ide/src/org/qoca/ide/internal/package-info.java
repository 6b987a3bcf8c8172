/** What the editor gains from a workspace: a wizard, problem markers, and following its file. */
package org.qoca.ide.internal;
