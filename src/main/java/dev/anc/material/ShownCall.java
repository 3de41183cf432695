package dev.anc.material;

import java.util.List;
import java.util.Map;

/**
 * A call of the audited tool that a document shows.
 *
 * @param args the words behind the tool's name; a placeholder such as {@code <name>} stays as it is
 * @param env its own variables, and those that earlier lines of its block export
 * @param input the text that it is given on stdin; empty if there is none, or it is not known
 * @param inputFile the file that it is given on stdin; empty if there is none
 * @param before the calls of the tool that stand before it in its block
 * @param isCurrent false where the document shows it as old, wrong, planned or needing a plug-in
 */
public record ShownCall(
    Place place,
    List<String> args,
    Map<String, String> env,
    String input,
    String inputFile,
    List<List<String>> before,
    boolean isCurrent) {}
