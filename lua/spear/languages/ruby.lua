if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local lineComment = ____spans.lineComment
local QUOTED = ____spans.QUOTED
local QUOTES = ____spans.QUOTES
local ____template = require("spear.parsers.template")
local CURSOR = ____template.CURSOR
local stringLiteral = ____template.stringLiteral
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local typeName = ____cases.typeName
local ____paths = require("spear.util.paths")
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local lines = ____text.lines
local matches = ____text.matches
local replace = ____text.replace
local function declaredConstant(____bindingPattern0)
    local variables
    local sourceText
    sourceText = ____bindingPattern0.sourceText
    variables = ____bindingPattern0.variables
    local open = {}
    for ____, line in ipairs(lines(sourceText)) do
        do
            local __continue3
            repeat
                local indent, keyword, name = string.match(line, "^(%s*)(%l+)%s+:?:?(%u[%w_:]*)")
                if indent == nil then
                    indent = ""
                end
                if name == nil then
                    name = ""
                end
                if keyword ~= "class" and keyword ~= "module" then
                    __continue3 = true
                    break
                end
                while true do
                    local ____opt_0 = open[#open]
                    if not ((____opt_0 and ____opt_0[1] or -1) >= #indent) then
                        break
                    end
                    table.remove(open)
                end
                open[#open + 1] = {#indent, name}
                if toKey(replace(name, ".*::", "")) == toKey(variables.name) then
                    return table.concat(
                        __TS__ArrayMap(
                            open,
                            function(____, ____bindingPattern0)
                                local each
                                each = ____bindingPattern0[2]
                                return each
                            end
                        ),
                        "::"
                    )
                end
                __continue3 = true
            until true
            if not __continue3 then
                break
            end
        end
    end
    return nil
end
local function autoloadedConstant(____bindingPattern0)
    local source
    source = ____bindingPattern0.source
    local path = capture("/" .. source, "/app/[^/]+/(.*)%.rb$")
    if path == nil then
        return nil
    end
    return table.concat(
        __TS__ArrayMap(
            segments(replace(path, "^concerns/", "")),
            function(____, name) return typeName(name) end
        ),
        "::"
    )
end
local function baseClass(____bindingPattern0, isRails)
    local manifests
    local nearestTest
    nearestTest = ____bindingPattern0.nearestTest
    manifests = ____bindingPattern0.manifests
    local example = nearestTest()
    if __TS__StringIncludes(
        example .. table.concat(
            manifests("Gemfile", "test/test_helper.rb", "test/helper.rb"),
            ","
        ),
        "Test::Unit::"
    ) then
        return "Test::Unit::TestCase"
    end
    if isRails then
        return capture(example, "<%s*(Acti[%w]+::[%w]+)") or "ActiveSupport::TestCase"
    end
    return example == "" and __TS__StringIncludes(
        table.concat(
            manifests("Gemfile"),
            ","
        ),
        "test-unit"
    ) and "Test::Unit::TestCase" or "Minitest::Test"
end
local function testTemplate(setting)
    local ____setting_2 = setting
    local variables = ____setting_2.variables
    local newFile = ____setting_2.newFile
    local above = ____setting_2.above
    local manifests = ____setting_2.manifests
    local tested = ____setting_2.tested
    if tested == nil then
        tested = "works"
    end
    local isRails = #above("config/application.rb") > 0 or matches(
        table.concat(
            manifests("Gemfile"),
            ","
        ),
        "gem .rails['\"]"
    )
    local ____isRails_3
    if isRails then
        ____isRails_3 = autoloadedConstant(setting)
    else
        ____isRails_3 = nil
    end
    local autoloaded = ____isRails_3
    local ____declaredConstant_result_5 = declaredConstant(setting)
    if ____declaredConstant_result_5 == nil then
        local ____temp_4
        if setting.sourceText == "" then
            ____temp_4 = autoloaded
        else
            ____temp_4 = nil
        end
        ____declaredConstant_result_5 = ____temp_4
    end
    local constant = ____declaredConstant_result_5
    local isSpec = __TS__StringEndsWith(
        stemOf(newFile),
        "_spec"
    )
    local helper = unpack(
        isSpec and above("spec/rails_helper.rb", "spec/spec_helper.rb") or above("test/test_helper.rb", "test/helper.rb"),
        1,
        1
    )
    local required = __TS__ArrayConcat(
        helper == nil and ({}) or ({("require \"" .. stemOf(helper)) .. "\""}),
        autoloaded == nil and __TS__StringEndsWith(setting.source, ".rb") and ({"require_relative " .. stringLiteral(variables.modulePath, true)}) or ({})
    )
    if isSpec then
        local described = constant or stringLiteral(variables.name, true)
        return __TS__ArrayConcat(
            required,
            {""},
            {("RSpec.describe " .. described) .. " do"},
            {("  it \"" .. tested) .. "\" do"},
            {"    " .. CURSOR},
            {"  end"},
            {"end"}
        )
    end
    local base = baseClass(setting, isRails)
    local runner = __TS__StringStartsWith(base, "Test::") and "test/unit" or "minitest/autorun"
    local name = constant or replace(autoloaded or variables.namespace, "::", "")
    return __TS__ArrayConcat(
        helper == nil and ({("require \"" .. runner) .. "\""}) or ({}),
        required,
        {""},
        {(("class " .. name) .. "Test < ") .. base},
        {"  def test_" .. table.concat(
            captureAll(tested, "%w+"),
            "_"
        )},
        {"    " .. CURSOR},
        {"  end"},
        {"end"}
    )
end
____exports.language = {
    title = "Ruby",
    files = {source = "rb rake", types = "rbs rbi"},
    newFiles = {test = "rake:rb", source = "rbs:rb", types = "rb:rbs"},
    affixes = "{}_spec {}_test",
    testLocations = "spec/{}_spec test/{}_test",
    helpers = "test_helper spec_helper rails_helper",
    settings = "schema seeds",
    folders = {sorting = "sig"},
    manifests = "Gemfile .gemspec",
    declaresOwnName = function(____bindingPattern0)
        local dependencies
        local above
        local importer
        importer = ____bindingPattern0.importer
        above = ____bindingPattern0.above
        dependencies = ____bindingPattern0.dependencies
        return matches("/" .. importer, "/app/") and #above("config/application.rb") > 0 or not matches(importer, "_test%.rb$") and (__TS__StringIncludes(
            dependencies(),
            "zeitwerk"
        ) or matches(
            dependencies(),
            "gem%s+['\"]rails['\"]"
        ))
    end,
    imports = {patterns = {"%f[%w]require[%a_]*[%s(]+" .. QUOTED, "%f[%w]autoload[%s(]+:[%w_]+,%s*" .. QUOTED}, relative = "require_relative", builtIn = "base64 benchmark bigdecimal bundler cgi coverage csv date delegate digest drb erb etc fcntl fiber fileutils find\n      forwardable io ipaddr irb json logger matrix monitor net observer open3 openssl optparse ostruct pathname pp prime\n      psych random rbconfig rdoc readline resolv ripper securerandom set shellwords singleton socket stringio strscan syslog\n      tempfile thread time timeout tmpdir tsort uri weakref yaml zlib bundler/ cgi/ digest/ io/ json/ net/ uri/ yaml/", line = "require \"{}\""},
    namespace = {from = "module", separator = "::", spell = typeName},
    code = {
        spans = __TS__ArrayConcat(
            {lineComment("#")},
            {{opens = "=begin", closes = "\n=end", isComment = true}},
            {{opens = "<<[~%-]?['\"]?(%u[%u%d_]+)['\"]?", closes = "\n[ \t]*{}%f[%W]"}},
            QUOTES
        ),
        modifiers = "private protected public",
        keywords = "if else elsif unless case when while do end then return yield in not and or true false nil self require",
        routeHelpers = "_path _url",
        types = "class module",
        functions = "def",
        invokers = "call",
        privateFrom = "private",
        constructorName = "initialize",
        bareCalls = "methods",
        otherFunctions = {"^scope%s+:([%w_]+)"},
        tests = "it test specify scenario should",
        groups = "describe context feature",
        subjects = {"describe[%s(]+[%w_:]-(%u[%w_]*)[%s,)]"},
        mocks = {"_double%(['\"]?[%w_:]-(%u[%w_]*)%f[^%w_:]"}
    },
    templates = {test = testTemplate}
}
return ____exports
