package org.transitplan.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.validation.IResourceValidator;
import org.transitplan.dsl.analysis.PlanValidator;
import org.transitplan.dsl.generator.RunGenerator;
import org.transitplan.dsl.scoping.NameKeys;
import org.transitplan.dsl.scoping.PlanScopes;
import org.transitplan.dsl.syntax.NameConverters;

/** Binds the language's services. */
public class TransitPlanRuntimeModule extends AbstractTransitPlanRuntimeModule {
  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return NameConverters.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return PlanScopes.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return Serializer.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return NameKeys.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return PlanValidator.class;
  }

  public Class<? extends IGenerator2> bindIGenerator2() {
    return RunGenerator.class;
  }
}
