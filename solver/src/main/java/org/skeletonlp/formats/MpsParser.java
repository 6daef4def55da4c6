package org.skeletonlp.formats;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.Sense;

/**
 * Reads MPS section by section. Files do not say whether they are fixed or free, so each line is
 * read by position if it fits the fixed fields and makes sense that way, and by white space if not.
 */
final class MpsParser {
  private final ModelLines lines;
  private final ModelDraft draft;
  private final MpsLine free;
  private final MpsLine fixed;
  private final MpsRows rows;
  private final MpsColumns columns;
  private final MpsBounds bounds;
  private final Set<MpsSection> seen = EnumSet.noneOf(MpsSection.class);
  private MpsSection section = MpsSection.NAME;
  private boolean awaitsValue;

  /** Whether the NAME line says FREE, as CLP's does. */
  private boolean declaredFree;

  private boolean hasSpacedNames;

  MpsParser(ModelLines lines, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
    free = new MpsLine(lines);
    fixed = new MpsLine(lines);
    rows = new MpsRows(lines, draft);
    columns = new MpsColumns(lines, draft, rows);
    bounds = new MpsBounds(lines, draft);
  }

  void parse() throws IOException {
    while (section != MpsSection.ENDATA) {
      if (!nextLine()) {
        throw lines.error(-1, "the file ends without ENDATA: it is truncated");
      }
      try {
        readLine();
      } catch (FormatException e) {
        throw lines.withTruncationHint(e, "ENDATA");
      }
    }
    rows.finish();
    bounds.finish(columns.integers());
    readTail();
    lines.provenance.settleMpsConstant(draft, lines.ownDialect);
  }

  boolean foundDirection() {
    return seen.contains(MpsSection.OBJSENSE);
  }

  private boolean nextLine() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.startsWith("*") && !seen.contains(MpsSection.ROWS)) {
        lines.provenance.hearHeader(line.strip(), lines.number());
      } else if (line.startsWith("*")) {
        lines.provenance.hear(line.strip(), lines.number());
      } else {
        free.splitFree(line);
        if (free.count() > 0 && !isIndentedComment()) {
          return true;
        }
      }
    }
    return false;
  }

  private void readLine() throws FormatException {
    MpsSection header = header();
    if (header != null) {
      enter(header);
      return;
    }
    MpsLine byPosition = fixed.splitFixed(free, rows::has) && !isBetterReadFree() ? fixed : null;
    switch (section) {
      case ROWS, LAZYCONS, USERCUTS -> rows.declare(free, byPosition);
      case COLUMNS -> columns.read(free, byPosition);
      case RHS, RANGES -> rows.readValues(section, free, byPosition);
      case BOUNDS -> bounds.read(free, byPosition);
      default -> readSetting(0);
    }
  }

  /** A short free line can fit the fixed fields too, where "x a 1" would be one name. */
  private boolean isBetterReadFree() {
    if (!fixed.word(1).contains(" ")) {
      return false;
    }
    boolean fitsPairs = rows.hasFixedPairs(fixed);
    if (!fitsPairs || !rows.hasPairs(free, 1)) {
      hasSpacedNames |= fitsPairs || section == MpsSection.ROWS;
      return false;
    }
    if (!declaredFree && !hasSpacedNames) {
      lines.warn("the line is read as free MPS; in fixed MPS, %s would be a name", fixed.word(1));
    }
    return declaredFree || !hasSpacedNames;
  }

  /** Names such as *RHS* exist, so a star starts a comment only where no name can stand. */
  private boolean isIndentedComment() {
    return free.isComment(0)
        && switch (section) {
          case COLUMNS, RHS, RANGES -> free.word(0).matches("[*$]+") && !rows.has(free.word(1));
          default -> !awaitsValue || section != MpsSection.OBJNAME;
        };
  }

  /** Rows, columns and sets may be named like sections, but their lines have more fields. */
  private @Nullable MpsSection header() {
    boolean indented = free.position(0) > 0;
    boolean hasData = section.compareTo(MpsSection.ROWS) >= 0;
    if (indented && (hasData ? !free.endsAt(1) : awaitsValue)) {
      return null;
    }
    MpsSection header = MpsSection.named(free.keyword(0));
    boolean looksLikeData =
        hasData
            && ((rows.has(free.word(0)) && free.isNumber(1) && section != MpsSection.ROWS)
                || (rows.has(free.word(1)) && free.isNumber(2)));
    return looksLikeData ? null : header;
  }

  private void enter(MpsSection header) throws FormatException {
    refuseIfNotLinear(header);
    if (awaitsValue) {
      throw free.error(0, "the section " + section + " above has no value");
    }
    MpsSection needed =
        switch (header) {
          case LAZYCONS, USERCUTS, COLUMNS, ENDATA -> MpsSection.ROWS;
          case RHS, RANGES, BOUNDS -> MpsSection.COLUMNS;
          default -> header;
        };
    boolean repeated = !seen.add(header);
    if (!seen.contains(needed)) {
      throw free.error(0, "the section " + needed + " must come before " + header);
    }
    if (repeated && header != MpsSection.NAME && header.compareTo(MpsSection.RHS) < 0) {
      throw free.error(0, "the section " + header + " is given twice");
    }
    if (header == MpsSection.OBJNAME && seen.contains(MpsSection.ROWS)) {
      throw free.error(0, "OBJNAME must come before ROWS");
    }
    section = header;
    awaitsValue = header == MpsSection.OBJSENSE || header == MpsSection.OBJNAME;
    if (header == MpsSection.NAME) {
      draft.name = free.word(1);
      declaredFree = free.word(2).equals("FREE");
    } else if (header == MpsSection.OBJNAME ? !free.isBlank(1) : awaitsValue && !free.endsAt(1)) {
      readSetting(1);
    }
  }

  private void readSetting(int field) throws FormatException {
    if (!awaitsValue) {
      throw free.expected(0, "a section such as ROWS");
    }
    awaitsValue = false;
    if (section == MpsSection.OBJNAME) {
      rows.chooseObjective(free.rest(field));
      return;
    }
    draft.sense =
        switch (free.keyword(field)) {
          case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
          case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
          default -> throw free.expected(field, "MIN or MAX");
        };
  }

  /** Some writers put the quadratic part after ENDATA. Reading on also checks gzip's checksum. */
  private void readTail() throws IOException {
    boolean warned = false;
    while (nextLine()) {
      MpsSection header = MpsSection.named(free.keyword(0));
      if (header != null && free.position(0) == 0) {
        refuseIfNotLinear(header);
      }
      if (!warned) {
        lines.warn("skipped %s and all else after ENDATA", free.rest(0));
        warned = true;
      }
    }
  }

  private void refuseIfNotLinear(MpsSection header) throws FormatException {
    if (!header.beyondLinear.isEmpty()) {
      throw draft.notLinear(
          free.position(0), "the section " + header + " (" + header.beyondLinear + ")");
    }
  }
}
