package org.transitplan.dsl.syntax;

import java.util.function.UnaryOperator;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.text.Names;

/** Takes the quotes off names and texts. */
public class NameConverters extends AbstractDeclarativeValueConverterService {
  private record Unquoting(UnaryOperator<String> tidy, UnaryOperator<String> write)
      implements IValueConverter<String> {
    @Override
    public String toValue(@Nullable String token, INode node) {
      return token == null ? "" : tidy.apply(Names.unquoted(token));
    }

    @Override
    public String toString(String value) {
      return write.apply(value);
    }
  }

  @ValueConverter(rule = "Name")
  public IValueConverter<String> name() {
    return new Unquoting(Names::clean, Names::written);
  }

  @ValueConverter(rule = "PlainName")
  public IValueConverter<String> plainName() {
    return name();
  }

  @ValueConverter(rule = "ValueName")
  public IValueConverter<String> valueName() {
    return name();
  }

  /** A file's name must stay as it is, to the last accent. */
  @ValueConverter(rule = "STRING")
  public IValueConverter<String> string() {
    return new Unquoting(UnaryOperator.identity(), Names::quoted);
  }
}
