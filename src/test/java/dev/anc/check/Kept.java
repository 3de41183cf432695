package dev.anc.check;

/** Shell code for {@link Judging#keeping}: notes that are files with a number as their name. */
public final class Kept {
  public static final String ADD =
      "mkdir -p notes; n=$(($(ls notes | wc -l) + 101)); printf '%s\\n' \"$1\" >notes/n$n; echo \"added n$n\"";
  public static final String LIST =
      "for f in notes/*; do [ ! -f \"$f\" ] || printf '%s  %s\\n' \"${f#*/}\" \"$(cat \"$f\")\"; done";
  public static final String NEEDS_IT = "[ -f \"notes/$1\" ] || fail \"no note $1\"; ";

  private Kept() {}
}
