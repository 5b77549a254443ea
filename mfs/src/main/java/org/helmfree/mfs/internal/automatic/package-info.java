/** The built-in automatic layouts as providers: what each is called, which problems it suits, and its priority. */
package org.helmfree.mfs.internal.automatic;
