package io.apidae.generator;

import java.util.List;
import java.util.Map;

/**
 * The source of one package.
 *
 * @param sources each class's text by its qualified name, in ASCII
 * @param missionClasses the qualified name of each mission's class
 * @param origins what each class is made from, such as "packet 'Science'", by its simple name
 */
public record GeneratedCode(Map<String, String> sources, List<String> missionClasses, Map<String, String> origins) {}
