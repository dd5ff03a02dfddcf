package packaging;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Gathers the licence texts of a package: the standard text of each licence that THIRD-PARTY-NOTICES.md names, and the
 * licence and notice files inside each jar. It fails on a jar that the notices do not list.
 *
 * <p>Arguments: the notices, the folder of jars, a jar with the SPDX licence list, and the folder to write.
 */
final class Licences {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern LEGAL =
            Pattern.compile("(?i)(.*/)?[^/]*(licen[cs]e|notice|copying)[^/.]*(\\.txt|\\.md)?");

    public static void main(String[] args) throws IOException {
        List<String> prefixes = new ArrayList<>();
        Set<String> licences = new TreeSet<>();
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            String[] cells = line.split("\\|");
            if (line.startsWith("|") && cells.length > 3) {
                prefixes.addAll(code(cells[2]));
                licences.addAll(code(cells[3]));
            }
        }
        Path out = Files.createDirectories(Path.of(args[3]));
        List<Path> jars;
        try (Stream<Path> files = Files.list(Path.of(args[1]))) {
            jars = files.sorted().toList();
        }
        List<String> unlisted = jars.stream()
                .map(jar -> jar.getFileName().toString())
                .filter(name -> prefixes.stream().noneMatch(name::startsWith))
                .toList();
        if (!unlisted.isEmpty()) {
            fail(args[0] + " does not list " + String.join(", ", unlisted) + ". Add each, with the licence in its pom.");
        }
        for (Path jar : jars) {
            copyOwnFiles(jar, out.resolve(jar.getFileName().toString().replaceFirst("\\.jar$", "")));
        }
        try (ZipFile spdx = new ZipFile(args[2])) {
            for (String licence : licences) {
                Files.writeString(out.resolve(licence + ".txt"), standardText(spdx, licence));
            }
        }
    }

    private static List<String> code(String cell) {
        return CODE.matcher(cell).results().map(match -> match.group(1)).toList();
    }

    private static void copyOwnFiles(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (LEGAL.matcher(entry.getName()).matches()) {
                    String name = entry.getName().replace("META-INF/", "").replace('/', '-');
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, Files.createDirectories(folder).resolve(name));
                    }
                }
            }
        }
    }

    private static String standardText(ZipFile spdx, String licence) throws IOException {
        ZipEntry entry = spdx.getEntry("resources/stdlicenses/" + licence + ".json");
        if (entry == null) {
            fail(licence + " is not the SPDX identifier of a licence.");
        }
        JsonNode details = new ObjectMapper().readTree(spdx.getInputStream(entry));
        return details.required(details.has("licenseText") ? "licenseText" : "licenseExceptionText")
                .asText();
    }

    private static void fail(String message) {
        System.err.println("packaging: " + message);
        System.exit(1);
    }
}
