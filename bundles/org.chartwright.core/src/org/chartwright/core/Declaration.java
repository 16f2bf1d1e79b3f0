package org.chartwright.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;

/** An element of a plugin.xml, read without loading any class of its bundle. */
public final class Declaration {
    private final IConfigurationElement element;

    Declaration(IConfigurationElement element) {
        this.element = element;
    }

    /** An attribute that must be there. */
    public String text(String attribute) {
        return find(attribute)
                .orElseThrow(() -> new UsageException("<" + element.getName() + "> lacks the attribute " + attribute));
    }

    public Optional<String> find(String attribute) {
        return Optional.ofNullable(element.getAttribute(attribute));
    }

    /** An attribute that holds words separated by spaces; empty when it is absent. */
    public List<String> words(String attribute) {
        return Arrays.stream(find(attribute).orElse("").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    public boolean flag(String attribute) {
        return Boolean.parseBoolean(element.getAttribute(attribute));
    }

    public double number(String attribute, double otherwise) {
        double value = find(attribute).map(Double::parseDouble).orElse(otherwise);
        if (Double.isNaN(value) && !Double.isNaN(otherwise)) {
            throw new UsageException(attribute + " is not a number");
        }
        return value;
    }

    public List<Declaration> children(String name) {
        return Arrays.stream(element.getChildren(name)).map(Declaration::new).toList();
    }
}
