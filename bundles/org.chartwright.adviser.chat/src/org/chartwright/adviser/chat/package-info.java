/** An adviser that speaks the chat-completions protocol of OpenAI, llama.cpp, Ollama and vLLM. */
@NonNullByDefault
package org.chartwright.adviser.chat;

import org.eclipse.jdt.annotation.NonNullByDefault;
