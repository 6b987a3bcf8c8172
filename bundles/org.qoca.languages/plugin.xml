<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="languages" name="Visual Languages" schema="schema/languages.exsd"/>

  <extension point="org.qoca.languages.languages">
    <language id="state-machine" name="State Machine" grammar="grammars/state-machine.grammar"/>
    <language id="tree" name="Tree" grammar="grammars/tree.grammar"/>
    <language id="flowchart" name="Flowchart" grammar="grammars/flowchart.grammar"/>
    <language id="sequence" name="Sequence" grammar="grammars/sequence.grammar"/>
    <language id="equation" name="Equation" grammar="grammars/equation.grammar"/>
  </extension>
</plugin>
