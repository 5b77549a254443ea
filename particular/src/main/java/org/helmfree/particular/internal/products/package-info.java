/** Sources as short sums of products of functions of one coordinate, solved by Ewald's split. */
package org.helmfree.particular.internal.products;
