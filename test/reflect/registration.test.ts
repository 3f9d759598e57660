// Builds the emitted files against the real libraries, for classes in Cpp2 and in C++.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generate } from "../../src/generate/index.js";
import { emitRegistration } from "../../src/reflect/index.js";
import { buildAndRun, cxx, hasCxx } from "../support/cxx.js";
import { project } from "../support/project.js";
import { fixture, migrated } from "./support.js";

const hasRttr =
    hasCxx &&
    spawnSync(cxx, ["-xc++", "-E", "-"], {
        input: "#if !__has_include(<rttr/type>)\n#error\n#endif\n",
    }).status === 0;
const enttInclude = process.env.ENTT_INCLUDE;

async function runWith(library, main, flags) {
    const root = project({
        "shapes.h2": await migrated(fixture("shapes.h")),
        "awkward.h": fixture("awkward.h"),
    });
    await generate({ paths: [root], mode: "write" });
    const output = join(root, "registration.cpp");
    writeFileSync(output, (await emitRegistration(library, { paths: [root], output })).text);
    const { stdout } = await buildAndRun(`#include "${output}"\n#include <iostream>\n${main}`, {
        flags,
    });
    return stdout.trimEnd().split("\n");
}

test("lists what cannot be registered", async () => {
    const { omissions, text } = await emitRegistration("rttr", {
        sources: [{ path: "awkward.h", text: fixture("awkward.h") }],
    });
    expect(omissions).toEqual([
        "odd::Bound::target: it has no pointer to member",
        "odd::Store::undefined: it has no definition, and so no address",
        "odd::Store::flag: it has no pointer to member",
        "odd::Store::lock: it cannot be copied",
        "odd::Store::unseen: Unseen is private or only declared",
        "odd::Store::owned: it cannot be copied",
        "odd::Store::guard: its result cannot be copied",
        "odd::Store::secret: Secret is private or only declared",
        "odd::Store::take: it moves from an argument",
        "odd::Store::visit: it is a template",
    ]);
    expect(text).toContain(
        "rttr::default_arguments(int(odd::limit), int(odd::Store::step), odd::Level(odd::high))",
    );
    expect(text).not.toMatch(/hidden|removed/);
});

test.skipIf(!hasRttr)(
    "RTTR creates, sets and invokes by name",
    async () => {
        const lines = await runWith(
            "rttr",
            `
        void show(const std::string& space) {
            const auto type = rttr::type::get_by_name(space + "::Circle");
            const auto circle = type.create({2.0});
            type.get_property("name").set_value(circle, std::string("disc"));
            type.invoke("scale", circle, {3});
            type.invoke("scale", circle, {2.0});
            std::cout << type.get_property("radius").get_value(circle).to_double() << ' '
                << type.invoke("area", circle, {}).to_double() << ' '
                << type.invoke("label", circle, {std::string("a ")}).to_string() << ' '
                << type.invoke("sides", {}, {}).to_int() << ' '
                << type.get_base_classes().begin()->get_name() << ' '
                << type.get_method("label").get_parameter_infos().begin()->get_name() << ' '
                << type.get_property("id").is_valid() << '\\n';
        }
        int main() {
            show("geo");
            const auto store = rttr::type::get_by_name("odd::Store");
            const auto made = store.create();
            std::cout << rttr::type::get_by_name("odd::Level").get_enumeration().name_to_value("high").to_int() << ' '
                << rttr::type::get_by_name("geo::Color").get_property_value("blue", {}).get_value<geo::Color>().to_string() << ' '
                << store.invoke("sum", made, {}).to_int() << ' ' << store.invoke("twice", made, {4}).to_int() << ' '
                << store.get_property("fixed").is_readonly() << '\\n';
        }`,
            ["-lrttr_core"],
        );
        expect(lines).toEqual(["6 108 a disc! 1 geo::Shape prefix 0", "1 blue 12 8 1"]);
    },
    600_000,
);

test.skipIf(!hasCxx || !enttInclude)(
    "EnTT creates, sets and invokes by name",
    async () => {
        const lines = await runWith(
            "entt",
            `
        #include <entt/meta/resolve.hpp>
        entt::id_type id(const std::string& name) { return entt::hashed_string::value(name.c_str()); }
        void show(const std::string& space) {
            auto circle = entt::resolve(id(space + "::Circle")).construct(2.0, 7);
            circle.set(id("name"), std::string("disc"));
            circle.invoke(id("scale"), 3, 2);
            circle.invoke(id("scale"), 2.0);
            std::cout << circle.get(id("radius")).cast<double>() << ' '
                << circle.invoke(id("area")).cast<double>() << ' '
                << circle.invoke(id("label"), std::string("a "), std::string("?")).cast<std::string>() << ' '
                << circle.invoke(id("sides")).cast<int>() << ' '
                << bool(entt::resolve(id(space + "::Color")).get(id("blue"), {})) << '\\n';
        }
        int main() {
            show("geo");
            auto store = entt::resolve(id("odd::Store")).construct();
            std::cout << store.invoke(id("twice"), 4).cast<int>()  << '\\n';
        }`,
            [`-I${enttInclude}`],
        );
        expect(lines).toEqual(["6 108 a disc? 1 1", "8"]);
    },
    600_000,
);
