package org.transitplan.dsl.scoping;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;

/** A file sees its own declarations and those that it imports, and no others. */
public class PlanScopes implements IScopeProvider {
  @Inject private PlanFiles files;
  @Inject private IQualifiedNameConverter names;
  @Inject private IResourceScopeCache cache;

  @Override
  public IScope getScope(EObject context, EReference reference) {
    Resource resource = context.eResource();
    EClass type = reference.getEReferenceType();
    return cache.get(
        List.of(PlanScopes.class, type),
        resource,
        () ->
            MapBasedScope.createScope(
                IScope.NULLSCOPE,
                Imports.of(resource, files).declarations().stream()
                    .filter(type::isInstance)
                    .map(
                        declaration ->
                            EObjectDescription.create(
                                names.toQualifiedName(declaration.getName()), declaration))
                    .toList()));
  }
}
