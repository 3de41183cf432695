package dev.anc.material;

import java.util.List;

/**
 * One command of a shell line.
 *
 * @param isKnown false if it takes a shell to tell its words
 * @param isPiped whether it reads what the command before it prints
 * @param input the text of its here-string
 * @param hereEnd the word that ends its here-document; empty if it has none
 */
record ShellCommand(
    List<String> words,
    boolean isKnown,
    boolean isPiped,
    String input,
    String inputFile,
    String outputFile,
    String hereEnd) {
  String program() {
    return words.isEmpty() ? "" : words.get(0);
  }

  List<String> operands() {
    return words.stream().skip(1).filter(word -> !word.startsWith("-")).toList();
  }

  ShellCommand reading(String text) {
    return new ShellCommand(words, isKnown, isPiped, text, inputFile, outputFile, hereEnd);
  }
}
