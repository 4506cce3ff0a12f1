package org.transitplan.dsl;

/** Sets the language up outside Eclipse. */
public class TransitPlanStandaloneSetup extends TransitPlanStandaloneSetupGenerated {}
