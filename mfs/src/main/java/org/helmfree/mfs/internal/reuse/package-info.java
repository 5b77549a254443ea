/** What lets a layout that was designed for one problem serve another with other data. */
package org.helmfree.mfs.internal.reuse;
