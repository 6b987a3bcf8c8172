/** The standalone application: its window, menus, theme and first start. */
package org.qoca.workbench.internal;
