<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.transitplan" label="TransitPlan" version="@version@" provider-name="TransitPlan">
  <description>An editor for .tplan files, and the solvers that turn them into public-transport plans.</description>
  <license>TransitPlan is under the MIT licence. The libraries that it carries are under their own.</license>
  <plugin id="org.transitplan.product" version="@version@" unpack="true"/>
  <plugin id="org.transitplan.product.linux.x86_64" version="@version@" os="linux" arch="x86_64" fragment="true"/>
  <plugin id="org.transitplan.product.linux.aarch64" version="@version@" os="linux" arch="aarch64" fragment="true"/>
  <plugin id="org.transitplan.product.macosx.x86_64" version="@version@" os="macosx" arch="x86_64" fragment="true"/>
  <plugin id="org.transitplan.product.macosx.aarch64" version="@version@" os="macosx" arch="aarch64" fragment="true"/>
  <plugin id="org.transitplan.product.win32.x86_64" version="@version@" os="win32" arch="x86_64" fragment="true"/>
  <plugin id="org.transitplan.ui" version="@version@" unpack="false"/>
</feature>
