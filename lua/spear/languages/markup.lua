if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local QUOTED = ____spans.QUOTED
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
____exports.language = {
    files = {template = "html htm hbs mustache pug jade ejs njk liquid twig jinja j2 erb haml slim jbuilder builder eex heex leex\n      xaml axaml razor cshtml fxml xib ui jsp ftl ftlh tmpl gotmpl gohtml jinja2", style = "css scss sass less styl pcss"},
    infixes = {style = "module razor cshtml", template = "html ng tpl"},
    newFiles = {style = "html:css"},
    folders = {sorting = "css scss sass less"},
    isMarkup = true,
    serverTemplates = "erb haml slim jbuilder builder eex heex leex razor cshtml jsp ftl ftlh jinja jinja2 j2 gotmpl gohtml",
    imports = {
        patterns = {"^%s*@import%s+[url(]*" .. QUOTED, "^%s*@use%s+" .. QUOTED, "^%s*@forward%s+" .. QUOTED},
        aliases = {{"^[@~][%w_]*/", ""}},
        respell = function(name) return __TS__StringStartsWith(name, "_") and string.sub(name, 2) or name end,
        implied = "css scss sass less styl pcss",
        aliasOffset = function(before, after) return __TS__StringIncludes(before, "@use") and not matches(after, "^%S*%s+as%s") and #(capture(after, "^[%w.]*['\"]") or "") or nil end,
        line = "@import \"{}\";",
        by = "route"
    }
}
return ____exports
