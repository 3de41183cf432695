package dev.anc.spec;

import java.util.List;

/**
 * One of the eight principles.
 *
 * @param page the Markdown that explains it, without the front matter
 */
public record Principle(int number, String title, List<Requirement> requirements, String page) {
  public Principle {
    requirements = List.copyOf(requirements);
  }
}
