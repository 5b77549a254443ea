/** Parameter sweeps: their plan, their runs side by side, the journal by which they resume, and their formats. */
package org.helmfree.app.sweep;
