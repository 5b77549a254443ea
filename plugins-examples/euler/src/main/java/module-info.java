/** Euler's inversion of the Laplace transform. */
module org.example.euler {
    requires org.helmfree;

    provides org.helmfree.spi.Provider with
            org.example.euler.Euler;
}
