<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.recommend.challenges">
    <challenge id="units" name="Values in one unit" stage="10" class="org.chartwright.challenges.MixedUnits"/>
    <challenge id="meaning" name="An aggregate that suits the quantity" stage="20"
        class="org.chartwright.challenges.WrongAggregate"/>
    <challenge id="namesakes" name="Two things with one name" stage="30" class="org.chartwright.challenges.Namesakes"/>
    <challenge id="repeats" name="Each thing once" stage="35" class="org.chartwright.challenges.RepeatedValues"/>
    <challenge id="ties" name="A slice of a tie" stage="40" class="org.chartwright.challenges.SlicedTies"/>
    <challenge id="incomplete-period" name="Without the incomplete period" stage="50"
        class="org.chartwright.challenges.IncompletePeriods"/>
    <challenge id="unfinished" name="Spells that were cut short" stage="55"
        class="org.chartwright.challenges.UnfinishedSpells"/>
    <challenge id="members" name="With constant members" stage="60" class="org.chartwright.challenges.ChangingMembers"/>
    <challenge id="turns" name="Series by series" stage="62" class="org.chartwright.challenges.AlternatingSeries"/>
    <challenge id="thin-groups" name="Without thin groups" stage="70" class="org.chartwright.challenges.ThinGroups"/>
    <challenge id="bins" name="With shifted bins" stage="75" class="org.chartwright.challenges.ShiftedBins"/>
    <challenge id="bands" name="With the end bands split" stage="77" class="org.chartwright.challenges.MixedBands"/>
    <challenge id="extremes" name="Without the extreme rows" stage="80" class="org.chartwright.challenges.ExtremeRows"/>
    <challenge id="time" name="With time held fixed" stage="85" class="org.chartwright.challenges.SharedTime"/>
    <challenge id="kinds" name="Within the kinds of row" stage="90" class="org.chartwright.challenges.KindsOfRow"/>
  </extension>
</plugin>
