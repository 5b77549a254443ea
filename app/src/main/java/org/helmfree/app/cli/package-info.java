/** What commands share: the console, common options, exit codes, the timeout and the saving of files. */
package org.helmfree.app.cli;
