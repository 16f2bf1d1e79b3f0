<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.advice.advisers">
    <adviser id="chat-completions" name="Chat completions" prefixes="http:// https://"
        class="org.chartwright.adviser.chat.ChatAdviser"/>
  </extension>
</plugin>
