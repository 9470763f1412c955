if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local longString = ____spans.longString
local shortString = ____spans.shortString
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____language = require("spear.languages.language")
local C_KEYWORDS = ____language.C_KEYWORDS
____exports.language = {
    title = "Swift",
    files = {source = "swift"},
    affixes = "{}Tests {}Test {}Spec",
    testLocations = "Tests/{}Tests",
    testTrees = {{"^(.-)Sources/([^/]+)/", "%1Tests/%2Tests/"}},
    manifests = "Package.swift",
    code = {
        spans = __TS__ArrayConcat(
            SLASH_COMMENTS,
            {longString("\"\"\"")},
            {shortString("\"")}
        ),
        modifiers = "public private internal fileprivate open static final override mutating indirect required convenience\n      let var",
        keywords = C_KEYWORDS .. " guard import in is self nil await async throws",
        privacy = "private",
        types = "class struct enum protocol actor typealias",
        functions = "func",
        otherFunctions = {"^class func ([%w_]+)"},
        tests = "it",
        groups = "describe context"
    }
}
return ____exports
