package dev.anc.validation;

/** Text whose matching by a regular expression ends when the thread is interrupted. */
record Interruptible(CharSequence text) implements CharSequence {
  @Override
  public char charAt(int index) {
    if (Thread.currentThread().isInterrupted()) {
      throw new UnusableSchema("a pattern took too long");
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return new Interruptible(text.subSequence(start, end));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
