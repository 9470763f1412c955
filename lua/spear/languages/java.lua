if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local CHARACTER = ____spans.CHARACTER
local longString = ____spans.longString
local shortString = ____spans.shortString
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____template = require("spear.parsers.template")
local CURSOR = ____template.CURSOR
local ____cases = require("spear.util.cases")
local identifier = ____cases.identifier
local ____paths = require("spear.util.paths")
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local ____language = require("spear.languages.language")
local C_KEYWORDS = ____language.C_KEYWORDS
local JUPITER = "org.junit.jupiter.api.Test"
local RUNNERS = {
    {"jupiter", JUPITER},
    {"testng", "org.testng.annotations.Test"},
    {"junit:junit", "org.junit.Test"},
    {"<artifactId>junit<", "org.junit.Test"},
    {"group%s*=%s*\"junit\"", "org.junit.Test"}
}
local function testTemplate(____bindingPattern0)
    local tested
    local newFile
    local namespace
    local nearestTest
    local manifests
    manifests = ____bindingPattern0.manifests
    nearestTest = ____bindingPattern0.nearestTest
    namespace = ____bindingPattern0.variables.namespace
    newFile = ____bindingPattern0.newFile
    tested = ____bindingPattern0.tested
    if not __TS__StringEndsWith(newFile, ".java") then
        return {}
    end
    local build = table.concat(
        manifests("pom.xml", "build.gradle", "build.gradle.kts", "gradle/libs.versions.toml"),
        ","
    )
    local ____capture_result_2 = capture(
        nearestTest(),
        "import%s+(org%.[%w.]+%.Test);"
    )
    if ____capture_result_2 == nil then
        local ____opt_0 = __TS__ArrayFind(
            RUNNERS,
            function(____, ____bindingPattern0)
                local dependency
                dependency = ____bindingPattern0[1]
                return matches(build, dependency)
            end
        )
        ____capture_result_2 = ____opt_0 and ____opt_0[2]
    end
    local annotation = ____capture_result_2 or JUPITER
    return __TS__ArrayConcat(
        namespace == "" and ({}) or ({("package " .. namespace) .. ";", ""}),
        {("import " .. annotation) .. ";"},
        {""},
        {("public class " .. identifier(stemOf(newFile))) .. " {"},
        {"    @Test"},
        {("    public void " .. (tested == nil and "works" or tested .. "Works")) .. "() {"},
        {"        " .. CURSOR},
        {"    }"},
        {"}"}
    )
end
local imports = {
    patterns = {"^%s*import%s+static%s+([%w_.]+)%.[%w_*]+", "^%s*import%s+([%w_.]+)%.{(.*)}", "^%s*import%s+([%w_.]+)"},
    standard = "java javax jakarta kotlin kotlinx scala android androidx",
    separator = ".",
    line = "import {}",
    by = "class",
    statementFor = function(____bindingPattern0)
        local testText
        local module
        local name
        name = ____bindingPattern0.name
        module = ____bindingPattern0.module
        testText = ____bindingPattern0.testText
        local home = capture(module, "^(.*)%.") or ""
        local isVisible = home == "" or matches(
            testText,
            ("package%s+" .. escapePattern(home)) .. "[;%s]"
        ) or __TS__StringIncludes(testText, home .. ".*")
        local ____isVisible_3
        if isVisible then
            ____isVisible_3 = nil
        else
            ____isVisible_3 = ((("import " .. home) .. ".") .. name) .. (matches(testText, "\nimport [^\n]*;") and ";" or "")
        end
        return ____isVisible_3
    end
}
local code = {
    spans = __TS__ArrayConcat(
        SLASH_COMMENTS,
        {CHARACTER},
        {longString("\"\"\"")},
        {shortString("\"")}
    ),
    modifiers = "public private protected static final abstract sealed default synchronized native",
    keywords = C_KEYWORDS .. " assert import package in is when yield",
    privacy = "private",
    declarations = {
        "^package",
        "^import",
        "^@",
        "^%l* ?interface ",
        "^%l* ?enum "
    },
    covers = {"@WebMvcTest%([%a%s=]-(%u[%w_]*)", "@InjectMocks%s+[%l%s]*(%u[%w_]*)"},
    subjects = {"{@link%s+[%w_.]-(%u[%w_]*)[#}%s]"},
    mocks = {"@Mock%a*%s+[%l%s]*(%u[%w_]*)", "%f[%w]mockk?[(<](%u[%w_]*)"}
}
____exports.JVM = {
    platform = "jvm",
    affixes = "{}ITCase {}Test {}Tests {}Spec {}Suite {}IT",
    testLocations = "test/{}Test",
    declaresOwnName = true,
    imports = imports,
    namespace = {declaration = "^%s*package%s+([%w_.]+)", from = "folders", separator = ".", spell = identifier},
    code = code
}
____exports.language = __TS__ObjectAssign(
    {},
    ____exports.JVM,
    {
        title = "Java",
        files = {source = "java groovy"},
        settings = "package-info module-info",
        folders = {sorting = "java groovy"},
        manifests = "pom.xml build.gradle",
        imports = __TS__ObjectAssign({}, imports, {line = "import {};"}),
        code = __TS__ObjectAssign({}, code, {types = "class interface enum record", signatures = true}),
        templates = {test = testTemplate}
    }
)
return ____exports
