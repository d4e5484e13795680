package io.apidae.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Makes jqwik's properties follow {@link Seeds}, in their seed and in their number of tries. */
public final class FixedSeed implements AroundPropertyHook {
    private static final int USUAL_TRIES = 1000;

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        PropertyAttributes attributes = context.attributes();
        attributes.setSeed(
                Long.toString(Seeds.of(Long.parseLong(attributes.seed().orElse("1958")))));
        int tries = attributes.tries().orElse(USUAL_TRIES);
        // An example is a property of one try, and gains nothing from more.
        attributes.setTries(tries == 1 ? 1 : Seeds.rounds(tries));
        return property.execute();
    }
}
