#!/usr/bin/env bash
# Has p2 make an Eclipse IDE for Linux on x86-64, without TransitPlan, in target/eclipse.
set -euo pipefail
cd "$(dirname "$0")"
work=$PWD/target
plugins=$work/bundles/plugins

rm -rf "$work"
mvn -B --no-transfer-progress --quiet package

# Maven has Batik only as plain jars, and Eclipse wants it as a bundle.
(
  cd "$plugins"
  jar --create --file org.apache.batik.css.jar --manifest "$work/../batik.MF" batik-*.jar xml-apis-ext.jar
  rm batik-*.jar xml-apis-ext.jar xmlgraphics-commons.jar animal-sniffer-annotations.jar
)

# Runs an application of p2 straight from the fetched bundles.
p2() {
  local bundles
  bundles=$(cd "$plugins" && printf '%s@start,' org.apache.felix.scr.jar org.osgi.{service,util}.*.jar bc*.jar xz.jar \
    org.ow2.*.jar org.eclipse.ecf*.jar org.eclipse.core.{contenttype,jobs,runtime}.jar \
    org.eclipse.equinox.{app,common,concurrent,frameworkadmin*,p2.*,preferences,registry,security,simple*manipulator}.jar)
  timeout --foreground 300 java -XX:TieredStopAtLevel=1 -Dosgi.framework="file:$plugins/org.eclipse.osgi.jar" \
    -Dosgi.framework.extensions=reference:file:org.eclipse.osgi.compatibility.state.jar \
    -Dosgi.bundles="${bundles}org.eclipse.equinox.simpleconfigurator.jar" \
    -jar "$plugins/org.eclipse.equinox.launcher.jar" -configuration "$work/p2/configuration" \
    -data @none -consoleLog -application "org.eclipse.equinox.p2.$1" "${@:2}"
}

repository=file:$work/repository
into=(-metadataRepository "$repository" -artifactRepository "$repository" -append)
p2 publisher.FeaturesAndBundlesPublisher "${into[@]}" -source "$work/bundles" -publishArtifacts
p2 publisher.ProductPublisher "${into[@]}" -productFile "$PWD/workbench.product" -flavor tooling -configs gtk.linux.x86_64
p2 director -repository "$repository" -installIU workbench -destination "$work/eclipse" -profile workbench \
  -profileProperties org.eclipse.update.install.features=true -p2.os linux -p2.ws gtk -p2.arch x86_64 -roaming
