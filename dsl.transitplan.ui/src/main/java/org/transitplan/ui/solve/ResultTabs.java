package org.transitplan.ui.solve;

import java.nio.file.Path;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A result as text, and as its report if this machine has a browser that Eclipse can embed. */
final class ResultTabs {
  private final CTabFolder folder;
  private final StyledText text;
  private final CTabItem textTab;

  ResultTabs(Composite parent) {
    folder = new CTabFolder(parent, SWT.BOTTOM);
    text = new StyledText(folder, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    text.setFont(JFaceResources.getTextFont());
    text.setMargins(8, 4, 8, 4);
    textTab = tab(folder, "Text", text);
    folder.setSelection(textTab);
  }

  Control control() {
    return folder;
  }

  void clear() {
    for (CTabItem tab : folder.getItems()) {
      if (!tab.equals(textTab)) {
        tab.getControl().dispose();
        tab.dispose();
      }
    }
    text.setText("");
    folder.setSelection(textTab);
  }

  void show(Outcome outcome) {
    clear();
    text.setText(outcome.text());
    outcome
        .report()
        .ifPresent(report -> addReport(report, outcome.exitCode() == 0 || outcome.stopped()));
  }

  /** Only the text has the messages, so it stays in front if something went wrong. */
  private void addReport(Path report, boolean inFront) {
    Browser browser;
    try {
      browser = new Browser(folder, SWT.getPlatform().equals("win32") ? SWT.EDGE : SWT.NONE);
    } catch (SWTError | SWTException noBrowser) {
      return;
    }
    browser.setUrl(report.toUri().toString());
    CTabItem tab = tab(folder, "Report", browser);
    if (inFront) {
      folder.setSelection(tab);
    }
  }

  private static CTabItem tab(CTabFolder folder, String title, Control control) {
    CTabItem tab = new CTabItem(folder, SWT.NONE, 0);
    tab.setText(title);
    tab.setControl(control);
    return tab;
  }
}
