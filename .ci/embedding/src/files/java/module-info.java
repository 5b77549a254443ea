/** An application that embeds helmfree with its problem files and writers. */
module org.example.host {
    requires org.helmfree;
    requires org.helmfree.io;
}
