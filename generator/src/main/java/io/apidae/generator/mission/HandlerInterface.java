package io.apidae.generator.mission;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Docs;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.Fields;
import io.apidae.runtime.PacketHandler;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.StructLayout;
import javax.lang.model.element.Modifier;

/** Writes the interface that a program implements to receive a mission's packets. */
public final class HandlerInterface {
    private HandlerInterface() {}

    public static TypeSpec build(MissionPlan mission) {
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(mission.handler())
                .addJavadoc(Docs.line(
                        "Receives the packets of " + mission.layout().name(), "each is valid only during the call"))
                .addModifiers(Modifier.PUBLIC)
                .addSuperinterface(PacketHandler.class);
        for (PacketLayout packet : mission.layout().packets()) {
            if (packet.definition().unsupported() == null && mission.lateBase() == null) {
                type.addMethod(callback(mission.packet(packet.name()), "packet")
                        .addStatement("onPacket(packet)")
                        .build());
            }
        }
        ViewPlan header = mission.recordHeader();
        if (header != null) {
            // The variable matters where the struct is itself called RecordHeader.
            type.addMethod(callback(header, "header")
                    .addStatement("$T fields = header", Fields.class)
                    .addStatement("onRecordHeader(fields)")
                    .build());
        }
        return type.build();
    }

    private static MethodSpec.Builder callback(ViewPlan view, String parameter) {
        StructLayout layout = view.layout();
        return MethodSpec.methodBuilder(MissionPlan.callback(view))
                .addJavadoc(Docs.line(Docs.meaning(layout.name(), layout.notes().doc())))
                .addModifiers(Modifier.PUBLIC, Modifier.DEFAULT)
                .addParameter(view.className(), parameter);
    }
}
