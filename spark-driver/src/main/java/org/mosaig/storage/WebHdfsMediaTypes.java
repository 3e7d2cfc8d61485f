package org.mosaig.storage;

import org.apache.hadoop.shaded.javax.ws.rs.core.Application;
import org.apache.hadoop.shaded.javax.ws.rs.core.Link;
import org.apache.hadoop.shaded.javax.ws.rs.core.MediaType;
import org.apache.hadoop.shaded.javax.ws.rs.core.Response;
import org.apache.hadoop.shaded.javax.ws.rs.core.UriBuilder;
import org.apache.hadoop.shaded.javax.ws.rs.core.Variant;
import org.apache.hadoop.shaded.javax.ws.rs.ext.RuntimeDelegate;

/**
 * Lets Hadoop's WebHDFS client read the type of a reply. It asks JAX-RS for that and nothing else, and Hadoop 3.5's
 * client jars have the interfaces of JAX-RS under other names, but no implementation.
 */
final class WebHdfsMediaTypes {
    private WebHdfsMediaTypes() {}

    /** Does nothing where Hadoop has an implementation of its own. */
    static synchronized void provide() {
        try {
            Parser.installIfNeeded();
        } catch (LinkageError otherHadoop) {
            // One that does not rename JAX-RS, or has an earlier version of it, comes with Jersey.
        }
    }

    private static final class Parser extends RuntimeDelegate implements RuntimeDelegate.HeaderDelegate<MediaType> {
        static void installIfNeeded() {
            try {
                RuntimeDelegate.getInstance();
            } catch (RuntimeException absent) {
                RuntimeDelegate.setInstance(new Parser());
            }
        }

        @Override
        public MediaType fromString(String header) {
            String[] parts = header.split("[/;]", -1);
            return new MediaType(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
        }

        @Override
        public String toString(MediaType type) {
            return type.getType() + "/" + type.getSubtype();
        }

        @Override
        @SuppressWarnings("unchecked")
        public <T> HeaderDelegate<T> createHeaderDelegate(Class<T> type) {
            if (type != MediaType.class) {
                throw new UnsupportedOperationException(type.getName());
            }
            return (HeaderDelegate<T>) this;
        }

        @Override
        public UriBuilder createUriBuilder() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Response.ResponseBuilder createResponseBuilder() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Variant.VariantListBuilder createVariantListBuilder() {
            throw new UnsupportedOperationException();
        }

        @Override
        public <T> T createEndpoint(Application application, Class<T> type) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Link.Builder createLinkBuilder() {
            throw new UnsupportedOperationException();
        }
    }
}
