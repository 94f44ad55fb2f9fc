package dev.tickproof.generator;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The subset, as forms with holes. {@code <Int>} is any integer expression, and in {@code
 * <Int@Bool>} it may use an {@code @} that is a truth value. {@code <T>} is the form's own type,
 * and each {@code <U>} one other type. {@code <=Int>} cannot fail: see {@link DifferentialTest}.
 */
final class Grammar {
  /** For each type, the expressions without holes. */
  static final Map<String, List<String>> LEAVES =
      table(
          """
          Int: a; b; a; b; r.x; 0; 1; 1; 2; 3; (-1); (-5); 1000; 65536; 2147483647; Limit; Nought
          Bool: p; p; r.on; TRUE; FALSE; Enabled
          Colour: "red"; "green"; "blue"
          Pair: r; [x |-> a, on |-> p]
          Box: [pair |-> r, items |-> s, colour |-> "red"]
          Order: [kind |-> "stop"]; [kind |-> "go", speed |-> b]
          Seq(Int): s; s; <<a, b>>; <<1000, 2, 1000>>
          Seq(Bool): <<p>>; <<FALSE, r.on>>
          Seq(Order): <<[kind |-> "stop"]>>; <<[kind |-> "go", speed |-> a], [kind |-> "stop"]>>
          Seq(Seq(Int)): <<s>>; << <<>>, <<1>> >>
          """);

  private static final Map<String, List<String>> OWN_FORMS =
      table(
          """
          Int: <Int> + <Int>; <Int> - <Int>; <Int> * <Int>; <Int> \\div <Int>; <Int> % <Int>; -<Int>
          Int: <Int> \\div 3; <Int> % 3; <Int> \\div Limit; <Int> % Limit; <Int> \\div (-2)
          Int: <Pair>.x; Len(<Seq(Int)>); Len(<Seq(Order)>); Pick(<Bool>, <Int>, <Int>)
          Bool: <Int> < <Int>; <Int> <= <Int>; <Int> > <Int>; <Int> >= <Int>; <Int> = <Int>
          Bool: <U> = <U>; <U> = <U>; <U> # <U>; ~<Bool>; <Bool> => <Bool>; <Bool> <=> <Bool>
          Bool: <Bool> /\\ <Bool>; <Bool> \\/ <Bool> \\/ <Bool>; <Pair>.on; <Seq(Int)> = <<>>
          Bool: <U> \\in {<U>, <=U>}; <U> \\notin {<U>}; <Int> \\in <Int> .. <=Int>
          Bool: <Int> \\notin <Int> .. <=Int>; Head(<Seq(Int)>) = Head(<Seq(Int)>)
          Colour: <Box>.colour
          Pair: [on |-> <Bool>, x |-> <Int>]; <Box>.pair; [<Pair> EXCEPT !.x = <Int@Int>]
          Pair: [<Pair> EXCEPT !.x = @ + <Int@Int>, !.on = <Bool@Bool>, !.x = @ - <Int@Int>]
          Box: [pair |-> <Pair>, items |-> <Seq(Int)>, colour |-> <Colour>]
          Box: [<Box> EXCEPT !.pair.x = <Int@Int>, !.pair = [@ EXCEPT !.on = ~@]]
          Box: [<Box> EXCEPT !.items = Append(@, <Int@Seq(Int)>), !.colour = <Colour@Colour>]
          Order: [kind |-> "go", speed |-> <Int>]
          Seq(Int): <Box>.items
          """);

  private static final List<String> ANY_TYPE =
      List.of(
          "IF <Bool> THEN <T> ELSE <T>",
          "CASE <Bool> -> <T> [] <Bool> -> <T>",
          "CASE <Bool> -> <T> [] <Bool> -> <T> [] OTHER -> <T>");

  private static final List<String> ELEMENT =
      List.of("Head(<Seq(T)>)", "<Seq(T)>[<Int>]", "<Seq(T)>[2]");

  private static final List<String> SEQUENCE =
      List.of(
          "<< <E>, <E> >>",
          "<T> \\o <T>",
          "<<>> \\o <T>",
          "Append(<T>, <E>)",
          "Append(<<>>, <E>)",
          "Tail(<T>)",
          "IF <Bool> THEN <<>> ELSE <T>");

  private Grammar() {}

  /** The forms that give a type, apart from LET and the calls of random operators. */
  static List<String> forms(String type) {
    String element = type.replaceFirst("^Seq\\((.*)\\)$", "$1");
    return Stream.of(
            OWN_FORMS.getOrDefault(type, List.of()),
            ANY_TYPE,
            LEAVES.containsKey("Seq(" + type + ")") ? ELEMENT : List.<String>of(),
            element.equals(type) ? List.<String>of() : SEQUENCE)
        .flatMap(List::stream)
        .map(form -> form.replace("<T>", "<" + type + ">").replace("(T)", "(" + type + ")"))
        .map(form -> form.replace("<E>", "<" + element + ">"))
        .toList();
  }

  private static Map<String, List<String>> table(String text) {
    Map<String, List<String>> table = new TreeMap<>();
    for (String line : text.lines().toList()) {
      String[] sides = line.split(": ", 2);
      table.merge(
          sides[0],
          List.of(sides[1].split("; ")),
          (old, more) -> Stream.concat(old.stream(), more.stream()).toList());
    }
    return table;
  }
}
