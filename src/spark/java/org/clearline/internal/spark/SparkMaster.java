package org.clearline.internal.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.clearline.internal.support.InputException;

/** Where Spark is to run, and the settings that follow from that. */
record SparkMaster(String address) {
    private static final String STANDALONE = "spark://";
    private static final int CONNECT_MILLIS = 5000;

    SparkMaster {
        boolean known =
                address.matches("local(\\[(\\*|[1-9]\\d{0,3})(, *[1-9]\\d{0,3})?])?") || address.startsWith(STANDALONE);
        if (!known && !isSubmittedTo(address)) {
            throw new InputException("--spark '" + address + "' is not a master that Clearline can start on. Give"
                    + " local[N], local[*] or spark://HOST:PORT. For YARN or Kubernetes, give the jar to spark-submit:"
                    + " see docs/cluster.md.");
        }
    }

    boolean isLocal() {
        return address.matches("local(\\[.*)?");
    }

    boolean isStandalone() {
        return address.startsWith(STANDALONE);
    }

    /**
     * Spark's settings, which the user's {@code spark.*} properties override where the results allow it.
     *
     * @throws InputException if nothing listens at a standalone master's address. Spark would try for a minute
     */
    SparkConf connect() {
        SparkConf conf = new SparkConf()
                .setMaster(address)
                // Jobs and parts say how they are written in Java's way, which Kryo would ignore.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
                .setIfMissing("spark.app.name", "Clearline")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                // The driver is sent one part, whose size the command has checked.
                .setIfMissing("spark.driver.maxResultSize", "0")
                // A task that runs out of memory then says so, where it would end its process without a word.
                .setIfMissing("spark.executor.killOnFatalError.depth", "0");
        if (isLocal() || (isStandalone() && reach().isLoopbackAddress())) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        if (!isLocal() && !isSubmitted()) {
            String others = conf.get("spark.jars", "");
            conf.set("spark.jars", ownJar() + (others.isEmpty() ? "" : "," + others));
        }
        return conf;
    }

    /** How to give tasks more memory here. */
    String moreMemory() {
        String submitted = "give spark-submit " + (isLocal() ? "--driver-memory" : "--executor-memory") + " 8g";
        String launched = "set CLEARLINE_OPTS to " + (isLocal() ? "-Xmx8g" : "-Dspark.executor.memory=8g");
        return "Use fewer cores, or allow more memory: for example, " + (isSubmitted() ? submitted : launched);
    }

    /** The first of a standalone master's hosts that takes a connection. */
    private InetAddress reach() {
        List<String> failures = new ArrayList<>();
        for (String place : address.substring(STANDALONE.length()).split(",", -1)) {
            InetSocketAddress target = socketAddress(place);
            try (Socket socket = new Socket()) {
                socket.connect(target, CONNECT_MILLIS);
                return target.getAddress();
            } catch (IOException e) {
                failures.add(e instanceof UnknownHostException ? "unknown host" : String.valueOf(e.getMessage()));
            }
        }
        throw new InputException("the Spark master " + address + " cannot be reached (" + String.join("; ", failures)
                + "). Check the address, and that the master is running.");
    }

    private InetSocketAddress socketAddress(String place) {
        try {
            URI uri = new URI(STANDALONE + place);
            if (uri.getHost() == null || !place.equals(uri.getHost() + ":" + uri.getPort())) {
                throw new URISyntaxException(place, "not a host and a port");
            }
            return new InetSocketAddress(uri.getHost(), uri.getPort());
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new InputException("--spark '" + address + "' needs a host and a port, as in spark://HOST:7077.", e);
        }
    }

    private static boolean isSubmittedTo(String address) {
        return isSubmitted() && address.equals(System.getProperty("spark.master"));
    }

    private static boolean isSubmitted() {
        return System.getProperty("spark.submit.deployMode") != null;
    }

    private static String ownJar() {
        try {
            URI jar = SparkMaster.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI();
            // Spark splits its list of jars at commas.
            return Path.of(jar).toUri().toString().replace(",", "%2C");
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
