package dev.tickproof.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.generator.java.JavaSources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Generated Java, compiled against the JDK alone with every warning an error, and loaded. */
final class CompiledCores extends ClassLoader {
  private final Path folder;

  CompiledCores(Map<String, String> sources, Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, "java");
    List<String> arguments =
        new ArrayList<>(List.of("-Xlint:all", "-Werror", "-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", folder.toString(), "-d", folder.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(Files.writeString(folder.resolve(source.getKey()), source.getValue()) + "");
    }
    var said = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, said, said, arguments.toArray(String[]::new));
    assertThat(status).as(said.toString(StandardCharsets.UTF_8)).isZero();
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try {
      byte[] bytes = Files.readAllBytes(folder.resolve(name.replace('.', '/') + ".class"));
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  Object create(String type, Object... arguments) {
    try {
      return loadClass(JavaSources.PACKAGE + "." + type)
          .getConstructors()[0]
          .newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw unwrapped(e);
    }
  }

  static Object call(Object target, String name, Object... arguments) {
    Method method =
        Stream.of(target.getClass().getMethods())
            .filter(one -> one.getName().equals(name))
            .findFirst()
            .orElseThrow();
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw unwrapped(e);
    }
  }

  private static RuntimeException unwrapped(ReflectiveOperationException failure) {
    if (failure instanceof InvocationTargetException
        && failure.getCause() instanceof RuntimeException cause) {
      return cause;
    }
    throw new AssertionError(failure);
  }

  /** Lets through any exception that generated code is not documented to throw. */
  static Outcome outcome(Object core, String operator, Object... arguments) {
    Object result;
    try {
      result = call(core, operator.toLowerCase(Locale.ROOT), arguments);
    } catch (ArithmeticException | IndexOutOfBoundsException | IllegalStateException e) {
      return String.valueOf(e.getMessage()).contains("overflow")
          ? Outcome.Failure.OVERFLOW
          : Outcome.Failure.UNDEFINED;
    }
    return new Outcome.Value(toTla(result));
  }

  /** Relies on the test cores, whose strings and kinds are their Java names in lower case. */
  private static TlaValue toTla(Object value) {
    if (value instanceof Long number) {
      return TlaValue.of(number);
    }
    if (value instanceof Boolean truth) {
      return TlaValue.of(truth);
    }
    if (value instanceof Enum<?> constant) {
      return TlaValue.of(constant.name().toLowerCase(Locale.ROOT));
    }
    if (value instanceof List<?> list) {
      return TlaValue.seq(list.stream().map(CompiledCores::toTla).toList());
    }
    Map<String, TlaValue> fields = new TreeMap<>();
    for (RecordComponent field : value.getClass().getRecordComponents()) {
      fields.put(field.getName(), toTla(call(value, field.getName())));
    }
    if (value.getClass().getInterfaces().length > 0) {
      fields.put("kind", TlaValue.of(value.getClass().getSimpleName().toLowerCase(Locale.ROOT)));
    }
    return TlaValue.record(fields);
  }
}
