<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="criteria" name="Scoring criteria and methods" schema="schema/criteria.exsd"/>
  <extension-point id="questions" name="Sources of questions" schema="schema/questions.exsd"/>
  <extension-point id="detectors" name="Detectors of insights" schema="schema/detectors.exsd"/>
  <extension-point id="challenges" name="Challenges to claims" schema="schema/challenges.exsd"/>
  <extension point="org.chartwright.recommend.criteria">
    <method id="default" name="Best stories" class="org.chartwright.recommend.internal.ranking.StoryMethod"
        threshold="25" varied="true"/>
  </extension>
  <extension point="org.chartwright.recommend.questions">
    <source id="columns" name="Each column by itself" stage="1"
        class="org.chartwright.recommend.internal.questions.ColumnQuestions"/>
    <source id="outcomes" name="What explains the likely outcomes" stage="2"
        class="org.chartwright.recommend.internal.questions.OutcomeQuestions"/>
    <source id="keys" name="By what the rows are listed by" stage="3"
        class="org.chartwright.recommend.internal.questions.KeyQuestions"/>
    <source id="pairs" name="The strongest pairs" stage="4"
        class="org.chartwright.recommend.internal.questions.PairQuestions"/>
    <source id="families" name="Like columns side by side" stage="5"
        class="org.chartwright.recommend.internal.questions.FamilyQuestions"/>
    <source id="maps" name="Where things are" stage="6"
        class="org.chartwright.recommend.internal.questions.MapQuestions"/>
    <source id="likely" name="What an analyst is likeliest to ask" stage="6.5"
        class="org.chartwright.recommend.internal.questions.LikelyQuestions"/>
    <source id="picked" name="The picked fields together" stage="7"
        class="org.chartwright.recommend.internal.questions.PickedQuestions"/>
  </extension>
</plugin>
