package org.transitplan.ui.wizard;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.jspecify.annotations.Nullable;
import org.transitplan.ui.shared.Language;

/** Asks for a folder, a name and a kind of plan. The file is the one of {@code tplan init}. */
final class NewPlanPage extends WizardNewFileCreationPage {
  private final Map<String, URL> starters = new TreeMap<>();
  private @Nullable Combo kind;

  NewPlanPage(IStructuredSelection selection) {
    super("file", selection);
    setTitle("Plan File");
    setDescription(
        ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0
            ? "A plan belongs in a project. Make one first, with File > New > Project."
            : "Start from a small plan that can be solved at once.");
    setFileExtension(Language.EXTENSION);
    setFileName("town." + Language.EXTENSION);
    for (URL starter :
        Collections.list(
            Platform.getBundle(Language.PLUGIN).findEntries("starters", "*.tplan", false))) {
      starters.put(starter.getPath().replaceAll(".*/|\\.tplan$", "").replace('-', ' '), starter);
    }
  }

  @Override
  protected void createAdvancedControls(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    new Label(row, SWT.NONE).setText("&Kind of plan:");
    kind = new Combo(row, SWT.READ_ONLY);
    kind.setItems(starters.keySet().toArray(String[]::new));
    kind.select(0);
    super.createAdvancedControls(parent);
  }

  @Override
  protected InputStream getInitialContents() {
    try {
      return requireNonNull(starters.get(requireNonNull(kind).getText())).openStream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
