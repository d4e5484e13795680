package io.apidae.maven;

import io.apidae.generator.project.DescriptorFolder;
import io.apidae.schema.LoadOptions;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.reference.ReferencePages;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes reference pages from descriptors, in HTML and Markdown. */
@Mojo(name = "docs", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class DocsMojo extends DescriptorMojo {
    /** The folder whose subfolders {@code html} and {@code markdown} take the pages. */
    @Parameter(defaultValue = "${project.build.directory}/apidae-docs", required = true)
    File docsDirectory;

    /** Whether to skip the goal. */
    @Parameter(property = "apidae.skip", defaultValue = "false")
    boolean skip;

    /** Makes the goal; Maven sets its parameters. */
    public DocsMojo() {}

    @Override
    boolean isSkipped() {
        return skip;
    }

    @Override
    void run(DescriptorFolder descriptors, LoadOptions options) throws IOException, MojoFailureException {
        List<MissionLayout> missions = load(descriptors, options).stream()
                .map(schema -> schema.mission().orElseThrow())
                .toList();
        for (ReferencePages.Format format : ReferencePages.Format.values()) {
            Path folder = docsDirectory.toPath().resolve(format.toString());
            Map<String, String> pages = ReferencePages.of(missions, format);
            replace(folder, pages);
            getLog().info(pages.size() + " reference pages in " + folder);
        }
    }

    /** Removes the pages of packets that are gone, and touches no file that is not a page of Apidae's. */
    private static void replace(Path folder, Map<String, String> pages) throws IOException, MojoFailureException {
        for (String name : pages.keySet()) {
            Path file = folder.resolve(name);
            if (Files.exists(file) && !isPage(file)) {
                throw new MojoFailureException(file + " was not written by this goal; move it, or set docsDirectory");
            }
        }
        Files.createDirectories(folder);
        try (Stream<Path> present = Files.walk(folder, 2)) {
            for (Path file : present.toList()) {
                if (isPage(file)) {
                    Files.delete(file);
                }
            }
        }
        for (Map.Entry<String, String> page : pages.entrySet()) {
            Path file = folder.resolve(page.getKey());
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.writeString(file, page.getValue());
        }
    }

    private static boolean isPage(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(2 * ReferencePages.MARK.length());
            return new String(start, StandardCharsets.ISO_8859_1).contains(ReferencePages.MARK);
        }
    }
}
