local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__New = ____lualib.__TS__New
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____lists = require("spear.base.lists")
local sorted = ____lists.sorted
local ____text = require("spear.base.text")
local counted = ____text.counted
local lines = ____text.lines
local replace = ____text.replace
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____distance = require("spear.inference.distance")
local steps = ____distance.steps
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____cases = require("spear.naming.cases")
local words = ____cases.words
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local ____texts = require("spear.project.texts")
local currentText = ____texts.currentText
local ____imports = require("spear.reading.imports")
local importNames = ____imports.importNames
local importsIn = ____imports.importsIn
local importSyntax = ____imports.importSyntax
local refersTo = ____imports.refersTo
local function canImport(importer, target)
    local theirs, ours = languageOf(importer), languageOf(target)
    local isAsset = ours.isMarkup == true or ours == UNKNOWN_LANGUAGE
    return importSyntax(importer) ~= nil and (theirs.platform == ours.platform or isAsset)
end
local function means(imported, importer, target, namesakes)
    local way = refersTo(imported, importer, target)
    if way ~= "ending" then
        return way == "exact"
    end
    local function apart(path)
        return steps(
            dirname(importer),
            dirname(path)
        )
    end
    return not __TS__ArraySome(
        namesakes,
        function(____, other) return apart(other) < apart(target) and refersTo(imported, importer, other) ~= nil end
    )
end
function ____exports.findIncluders(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local catalog, target = project:freshCatalog(), project:relative(file)
    local namesakes = __TS__ArrayFilter(
        catalog:named(basename(file)),
        function(____, path) return path ~= target and isFile(project:absolute(path)) end
    )
    local hints = __TS__ArrayMap(
        importNames(target),
        function(____, name) return words(basename(name))[1] or "" end
    )
    local task = __TS__New(
        Task,
        "looking for what imports " .. basename(file)
    )
    local found = {}
    for ____, importer in ipairs(sorted(__TS__ArrayFilter(
        catalog:filesBelow(""),
        function(____, path) return path ~= target and canImport(path, target) end
    ))) do
        do
            local __continue10
            repeat
                task:breathe(counted(#found, "line"))
                local filename, syntax = project:absolute(importer), importSyntax(importer)
                local text = currentText(filename)
                local lowered = string.lower(text)
                local isWorthReading = __TS__StringStartsWith(
                    importer,
                    dirname(target)
                ) or __TS__ArraySome(
                    hints,
                    function(____, hint) return __TS__StringIncludes(lowered, hint) end
                )
                if syntax == nil or not isWorthReading or not project:isPresent(importer) then
                    __continue10 = true
                    break
                end
                __TS__ArrayForEach(
                    lines(text),
                    function(____, line, index)
                        if __TS__ArraySome(
                            importsIn(line, syntax),
                            function(____, imported) return means(imported, importer, target, namesakes) end
                        ) then
                            found[#found + 1] = {
                                filename = filename,
                                lnum = index + 1,
                                text = replace(line, "%z", "")
                            }
                        end
                    end
                )
                __continue10 = true
            until true
            if not __continue10 then
                break
            end
        end
    end
    return found
end
return ____exports
