package io.apidae.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.mission.DescriptionClass;
import io.apidae.generator.mission.DispatcherClass;
import io.apidae.generator.mission.EnumClass;
import io.apidae.generator.mission.HandlerInterface;
import io.apidae.generator.mission.LateCode;
import io.apidae.generator.mission.MissionClass;
import io.apidae.generator.plan.EnumPlan;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.generator.plan.TypeNames;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.generator.view.ViewClass;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Generates a mission in parts: first its own classes, and then each packet's as it is asked for. */
public final class LateGenerator {
    private final String packageName;
    private final MissionLayout layout;
    private final TypeNames typeNames;
    private final LineSeparators separators;
    private final MissionPlan plan;
    private final Map<String, ViewPlan> views = new HashMap<>();

    public LateGenerator(MissionLayout layout, String packageName) {
        this.packageName = packageName;
        this.layout = layout;
        typeNames = new TypeNames(packageName);
        separators = new LineSeparators(List.of(layout));
        plan = MissionPlan.of(separators.hidden(), typeNames).get(0);
        plan.bindLate();
        plan.views().forEach(view -> views.put(view.className().canonicalName(), view));
    }

    /** Returns the mission, its dispatcher, and the classes that those name. */
    public GeneratedCode core() {
        Part part = new Part(Set.of());
        MissionClass mission = new MissionClass(plan);
        mission.addDescription(LateCode.description());
        for (TypeSpec type : List.of(
                mission.build(),
                HandlerInterface.build(plan),
                new DispatcherClass(plan).build(),
                LateCode.base(Objects.requireNonNull(plan.lateBase())))) {
            part.types.add(type);
            part.origins.put(type.name(), "mission '" + layout.name() + "'");
        }
        plan.layout().settings().forEach(setting -> part.add(plan.labels(setting.labels())));
        plan.layout().packets().stream()
                .filter(PacketLayout::remembered)
                .forEach(packet -> part.add(plan.packet(packet.name())));
        part.add(plan.recordHeader());
        return part.code();
    }

    /** Returns the resources that the mission reads, by their paths. */
    public Map<String, byte[]> resources() {
        return Map.of(
                packageName.replace('.', '/') + "/" + LateCode.COLUMNS,
                DescriptionClass.text(layout).getBytes(StandardCharsets.UTF_8));
    }

    /** Returns a packet's class with those that it names, less any that are at hand. There are none for an unknown name. */
    public GeneratedCode packet(String className, Set<String> atHand) {
        Part part = new Part(atHand);
        part.add(views.get(className));
        return part.code();
    }

    private final class Part {
        final List<TypeSpec> types = new ArrayList<>();
        final Map<String, String> origins = new HashMap<>();
        private final Set<String> atHand;
        private final Set<ClassName> added = new HashSet<>();

        Part(Set<String> atHand) {
            this.atHand = atHand;
        }

        void add(@Nullable ViewPlan view) {
            if (view != null && isNew(view.className())) {
                for (TypeSpec type : new ViewClass(plan, view).build(typeNames)) {
                    types.add(type);
                    origins.put(type.name(), separators.restore(JavaGenerator.origin(view)));
                }
                for (MemberPlan field : view.members()) {
                    add(field.nested());
                    add(field.labels());
                }
            }
        }

        void add(@Nullable EnumPlan labels) {
            if (labels != null && isNew(labels.className())) {
                types.add(EnumClass.build(labels));
            }
        }

        private boolean isNew(ClassName name) {
            return !atHand.contains(name.canonicalName()) && added.add(name);
        }

        GeneratedCode code() {
            return new GeneratedCode(
                    JavaGenerator.sources(types, packageName, typeNames, separators),
                    List.of(plan.className().canonicalName()),
                    origins);
        }
    }
}
