if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local CHARACTER = ____spans.CHARACTER
local longString = ____spans.longString
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local resolve = ____paths.resolve
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local STANDS_FOR_FOLDER = {"mod", "lib", "main"}
local function locate(____bindingPattern0, ____bindingPattern1)
    local statement
    local name
    name = ____bindingPattern0.name
    statement = ____bindingPattern0.statement
    local textOf
    local above
    local importer
    importer = ____bindingPattern1.importer
    above = ____bindingPattern1.above
    textOf = ____bindingPattern1.textOf
    local manifest = unpack(
        above("Cargo.toml"),
        1,
        1
    )
    if manifest == nil then
        manifest = ""
    end
    local crate = join(
        dirname(manifest),
        "src"
    )
    local own = __TS__ArrayIncludes(
        STANDS_FOR_FOLDER,
        stemOf(importer)
    ) and dirname(importer) or join(
        dirname(importer),
        stemOf(importer)
    )
    local ____TS__StringSplit_result_0 = __TS__StringSplit(name, "::")
    local first = ____TS__StringSplit_result_0[1]
    if first == nil then
        first = ""
    end
    local rest = __TS__ArraySlice(____TS__StringSplit_result_0, 1)
    local function from(folder, names)
        return {
            path = resolve(
                folder,
                table.concat(
                    __TS__ArrayMap(
                        names,
                        function(____, each) return each == "super" and ".." or each end
                    ),
                    "/"
                )
            ),
            from = "root"
        }
    end
    local isOwnCrate = squash(capture(
        textOf(manifest),
        "\nname%s*=%s*\"([^\"]*)\""
    ) or "") == squash(first)
    if first == "crate" or isOwnCrate then
        return #rest == 0 and ({
            from(crate, {}),
            from(crate, {"lib"})
        }) or ({from(crate, rest)})
    end
    if first == "self" or first == "super" and matches(statement, "^%s") then
        return {from(own, rest)}
    end
    if matches(statement, "%f[%w]mod%s") then
        return {
            from(own, {first}),
            from(
                dirname(importer),
                {first}
            )
        }
    end
    return {
        from(
            own,
            __TS__ArrayConcat({first}, rest)
        ),
        {
            path = table.concat(
                __TS__ArrayConcat({first}, {"src"}, rest),
                "/"
            ),
            from = "anywhere"
        }
    }
end
local function runnablePath(path)
    if not matches(path, "^tests/.*/") then
        return path
    end
    return ("tests/" .. (__TS__ArrayIncludes(
        STANDS_FOR_FOLDER,
        stemOf(path)
    ) and basename(dirname(path)) or stemOf(path))) .. ".rs"
end
____exports.language = {
    title = "Rust",
    files = {source = "rs"},
    marks = "{}_test {}_tests test_{}",
    habits = "tests/{}",
    bareTests = true,
    folderTests = "test tests",
    settings = "build",
    manifests = "Cargo.toml",
    entryPoint = "mod",
    runnablePath = runnablePath,
    imports = {
        patterns = {"%f[%w]use%s+([%w_:]+)::{(.*)", "%f[%w]use%s+([%w_:]+)::([%w_*]+)", "%f[%w]mod%s+([%w_]+)%s*;"},
        opensList = "::{[^}]*$",
        locate = locate,
        separator = "::",
        line = "use crate::{};"
    },
    code = {
        spans = __TS__ArrayConcat(
            SLASH_COMMENTS,
            {CHARACTER},
            {{opens = "#(#?#?#?)\"", closes = "\"#{}"}},
            {{opens = "\"", closes = "\"", after = "%Wr$"}},
            {longString("\"")}
        ),
        modifiers = "pub async unsafe extern const default",
        keywords = "if else for while loop match return let mut use mod impl in self Self true false bool",
        declarations = {
            "^#",
            "^use ",
            "^mod .*;",
            "^pub[%l()]* use ",
            "^pub[%l()]* mod .*;"
        },
        types = "struct enum trait type union",
        otherTypes = {"^impl%f[%W].-%sfor%s+[&%l_:]*([%w_]+)", "^impl%b<>%s*([%w_]+)", "^impl%s+([%w_]+)"},
        functions = "fn macro_rules",
        inlineTests = "^#%[[%w_:(]*%f[%w]test%f[%W]"
    }
}
return ____exports
