local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____text = require("spear.base.text")
local matches = ____text.matches
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____cases = require("spear.naming.cases")
local snake = ____cases.snake
local ____paths = require("spear.naming.paths")
local below = ____paths.below
local dirname = ____paths.dirname
local join = ____paths.join
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____imports = require("spear.syntax.imports")
local modulePath = ____imports.modulePath
local ____template = require("spear.syntax.template")
local CURSOR = ____template.CURSOR
local ____naming = require("spear.templates.naming")
local identifier = ____naming.identifier
local typeName = ____naming.typeName
local ____javascript = require("spear.templates.built-in.javascript")
local javascriptTest = ____javascript.javascriptTest
local ____setting = require("spear.templates.built-in.setting")
local manifests = ____setting.manifests
local quoted = ____setting.quoted
local function hasAbove(____bindingPattern0, name)
    local project
    project = ____bindingPattern0.project
    return __TS__ArraySome(
        project:levels(),
        function(____, folder) return isFile(join(folder, name)) end
    )
end
local function pythonModule(____bindingPattern0)
    local variables
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    variables = ____bindingPattern0.variables
    local outermost = table.remove(__TS__ArrayFilter(
        project:levels(),
        function(____, folder) return folder ~= project.root and isFile(join(folder, "__init__.py")) end
    ))
    return outermost == nil and variables.namespace or table.concat(
        segments(modulePath(below(
            dirname(outermost),
            file
        ) or "")),
        "."
    )
end
local function pythonTest(setting)
    local ____setting_variables_0 = setting.variables
    local name = ____setting_variables_0.name
    local module = pythonModule(setting)
    local isImportable = matches("." .. module, "^[%w_.]+$") and not matches("." .. module, "%.%f[^%a_]") and module ~= ""
    local subject = isImportable and ({"import " .. module}) or ({})
    local settings = manifests(
        setting,
        "pyproject.toml",
        "setup.cfg",
        "setup.py",
        "tox.ini",
        "requirements.txt",
        "requirements-dev.txt"
    )
    local usesPytest = __TS__ArraySome(
        settings,
        function(____, text) return __TS__StringIncludes(text, "pytest") end
    ) or __TS__ArraySome(
        {"pytest.ini", "conftest.py", "tests/conftest.py"},
        function(____, each) return hasAbove(setting, each) end
    )
    local test = "def test_" .. identifier(snake(name))
    if usesPytest then
        local ____array_1 = __TS__SparseArrayNew(unpack(subject))
        __TS__SparseArrayPush(
            ____array_1,
            "",
            "",
            test .. "():",
            ("    " .. CURSOR) .. "pass"
        )
        return {__TS__SparseArraySpread(____array_1)}
    end
    local testCase = ("class Test" .. typeName(name)) .. "(unittest.TestCase):"
    local ____array_2 = __TS__SparseArrayNew(
        "import unittest",
        "",
        unpack(subject)
    )
    __TS__SparseArrayPush(
        ____array_2,
        "",
        "",
        testCase,
        ("    " .. test) .. "(self):",
        ("        " .. CURSOR) .. "pass"
    )
    return {__TS__SparseArraySpread(____array_2)}
end
local function rubyTest(setting)
    local ____setting_3 = setting
    local variables = ____setting_3.variables
    local newFile = ____setting_3.newFile
    local file = ____setting_3.file
    local isRails = hasAbove(setting, "config/application.rb")
    local constant = __TS__StringIncludes(file, "/app/") and isRails and table.concat(
        __TS__ArraySlice(
            __TS__StringSplit(variables.namespace, "::"),
            1
        ),
        "::"
    ) or variables.namespace
    local helpers = __TS__StringEndsWith(
        stemOf(newFile),
        "_spec"
    ) and ({"spec/rails_helper", "spec/spec_helper"}) or ({"test/test_helper"})
    local helper = __TS__ArrayFind(
        helpers,
        function(____, each) return hasAbove(setting, each .. ".rb") end
    )
    local ____array_4 = __TS__SparseArrayNew(unpack(helper == nil and ({}) or ({("require \"" .. stemOf(helper)) .. "\""})))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(isRails and ({}) or ({"require_relative " .. quoted(variables.modulePath, true)}))
    )
    local required = {__TS__SparseArraySpread(____array_4)}
    if #helpers > 1 then
        local described = isRails and constant ~= "" and constant or quoted(variables.name, true)
        local ____array_5 = __TS__SparseArrayNew(unpack(required))
        __TS__SparseArrayPush(
            ____array_5,
            "",
            ("RSpec.describe " .. described) .. " do",
            "  it \"works\" do",
            "    " .. CURSOR,
            "  end",
            "end"
        )
        return {__TS__SparseArraySpread(____array_5)}
    end
    local base = isRails and "ActiveSupport::TestCase" or "Minitest::Test"
    local runner = helper == nil and ({"require \"minitest/autorun\""}) or ({})
    local ____array_6 = __TS__SparseArrayNew(unpack(runner))
    __TS__SparseArrayPush(
        ____array_6,
        unpack(required)
    )
    __TS__SparseArrayPush(
        ____array_6,
        "",
        (("class " .. typeName(variables.name)) .. "Test < ") .. base,
        "  def test_works",
        "    " .. CURSOR,
        "  end",
        "end"
    )
    return {__TS__SparseArraySpread(____array_6)}
end
local function goTest(____bindingPattern0)
    local variables
    variables = ____bindingPattern0.variables
    return {
        "package " .. variables.namespace,
        "",
        "import \"testing\"",
        "",
        ("func Test" .. typeName(variables.name)) .. "(t *testing.T) {",
        "\t" .. CURSOR,
        "}"
    }
end
local JAVA_FRAMEWORKS = {{"jupiter", "org.junit.jupiter.api.Test"}, {"testng", "org.testng.annotations.Test"}, {"junit:junit", "org.junit.Test"}, {"<artifactId>junit<", "org.junit.Test"}}
local function javaTest(setting)
    local build = table.concat(
        manifests(
            setting,
            "pom.xml",
            "build.gradle",
            "build.gradle.kts",
            "gradle/libs.versions.toml"
        ),
        ","
    )
    local ____, annotation = unpack(
        __TS__ArrayFind(
            JAVA_FRAMEWORKS,
            function(____, ____bindingPattern0)
                local dependency
                dependency = ____bindingPattern0[1]
                return __TS__StringIncludes(build, dependency)
            end
        ) or JAVA_FRAMEWORKS[1] or ({}),
        1,
        2
    )
    if annotation == nil then
        annotation = ""
    end
    local ____setting_variables_7 = setting.variables
    local namespace = ____setting_variables_7.namespace
    local ____array_8 = __TS__SparseArrayNew(unpack(namespace == "" and ({}) or ({("package " .. namespace) .. ";", ""})))
    __TS__SparseArrayPush(
        ____array_8,
        ("import " .. annotation) .. ";",
        "",
        ("public class " .. identifier(stemOf(setting.newFile))) .. " {",
        "    @Test",
        "    public void works() {",
        "        " .. CURSOR,
        "    }",
        "}"
    )
    return {__TS__SparseArraySpread(____array_8)}
end
local function elixirTest(____bindingPattern0)
    local variables
    variables = ____bindingPattern0.variables
    return {
        ("defmodule " .. variables.namespace) .. "Test do",
        "  use ExUnit.Case, async: true",
        "",
        "  test \"works\" do",
        "    " .. CURSOR,
        "  end",
        "end"
    }
end
local function cHeader(____bindingPattern0)
    local guard
    guard = ____bindingPattern0.variables.guard
    return {
        "#ifndef " .. guard,
        "#define " .. guard,
        "",
        CURSOR,
        "",
        "#endif"
    }
end
____exports.BUILT_IN = {test = {
    javascript = javascriptTest,
    python = pythonTest,
    ruby = rubyTest,
    go = goTest,
    java = javaTest,
    elixir = elixirTest
}, header = {c = cHeader}}
return ____exports
