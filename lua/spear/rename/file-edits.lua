if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__New = ____lualib.__TS__New
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____parsed_2Dtext = require("spear.code.parsed-text")
local ParsedText = ____parsed_2Dtext.ParsedText
local ____fs = require("spear.host.fs")
local isReadOnly = ____fs.isReadOnly
local realPath = ____fs.realPath
local stat = ____fs.stat
local ____lsp_2Dpositions = require("spear.host.lsp-positions")
local withServerEdits = ____lsp_2Dpositions.withServerEdits
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local listHas = ____index.listHas
local ____name_2Dmatch = require("spear.names.name-match")
local dependencyOf = ____name_2Dmatch.dependencyOf
local ____encoding = require("spear.parsers.encoding")
local encodeLike = ____encoding.encodeLike
local isUtf16 = ____encoding.isUtf16
local ____resolver = require("spear.project.resolver")
local Resolver = ____resolver.Resolver
local ____content = require("spear.references.content")
local contentOf = ____content.contentOf
local ____index = require("spear.references.index")
local searchProject = ____index.searchProject
local ____mentions = require("spear.references.mentions")
local lineOf = ____mentions.lineOf
local ____target = require("spear.references.target")
local targetAt = ____target.targetAt
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local sortedEntries = ____lists.sortedEntries
local uniqueBy = ____lists.uniqueBy
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local isAbsolute = ____paths.isAbsolute
local isInside = ____paths.isInside
local join = ____paths.join
local resolve = ____paths.resolve
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____leftovers = require("spear.rename.leftovers")
local leftoversOf = ____leftovers.leftoversOf
local ____outcome = require("spear.rename.outcome")
local checkTypeName = ____outcome.checkTypeName
local outcomeOf = ____outcome.outcomeOf
local withReplacements = ____outcome.withReplacements
local function dependents(____bindingPattern0, project)
    local profile
    local typeName
    local to
    local path
    path = ____bindingPattern0.path
    to = ____bindingPattern0.to
    typeName = ____bindingPattern0.typeName
    profile = ____bindingPattern0.profile
    local stem = stemOf(path)
    local function row(text)
        return {{path = path, line = 1, text = text}}
    end
    if stem == stemOf(to) then
        return {}
    end
    if listHas(profile.language.reservedNames, stem) then
        return row("tools look for this file as " .. basename(path))
    end
    local folder = join(profile.folder, stem)
    local hasChildren = __TS__ArraySome(
        project:catalog():filesBelow(folder),
        function(____, each) return languageOf(each) == profile.language end
    )
    local ____temp_2 = typeName ~= nil
    if ____temp_2 then
        local ____opt_0 = profile.language.imports
        ____temp_2 = (____opt_0 and ____opt_0.by) == nil
    end
    local isNested = ____temp_2
    return isNested and hasChildren and row(((("its modules are in " .. folder) .. "/, which must be renamed to ") .. stemOf(to)) .. "/") or ({})
end
local function protectionOf(path, ____bindingPattern0, home, project)
    local bytes
    local text
    text = ____bindingPattern0.text
    bytes = ____bindingPattern0.bytes
    local file = project:absolute(path)
    local folder = dirname(path)
    if isAbsolute(path) or not isInside(
        realPath(project.root),
        realPath(file)
    ) then
        return "outside the project"
    end
    if __TS__ArraySome(
        ancestors(folder),
        function(____, each) return each ~= "" and not isInside(each, home) and project.disk:has(
            project:absolute(each),
            ".git"
        ) end
    ) then
        return "in a submodule"
    end
    if dependencyOf(folder) ~= dependencyOf(home) then
        return "vendored"
    end
    if not project:catalog():has(path) or __TS__ArrayIncludes(
        segments(path),
        ".git"
    ) then
        return "ignored"
    end
    if isReadOnly(file) then
        return "read-only"
    end
    local ____opt_3 = stat(file)
    if (____opt_3 and ____opt_3.nlink or 1) > 1 then
        return "a hard link"
    end
    if bytes ~= nil and isUtf16(bytes) and encodeLike(bytes, text) ~= bytes then
        return "not valid UTF-16"
    end
    return __TS__New(
        ParsedText,
        string.sub(text, 1, 30000),
        languageOf(path)
    ):isGenerated() and "generated" or nil
end
function ____exports.planEdits(moves, served, project)
    local removed = __TS__ArrayMap(
        moves,
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return project:relative(from)
        end
    )
    project:addToListing(removed)
    local targets = __TS__ArrayMap(
        moves,
        function(____, ____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            return __TS__ObjectAssign(
                {},
                targetAt(
                    project:relative(from),
                    project
                ),
                {to = project:relative(to)}
            )
        end
    )
    for ____, target in ipairs(targets) do
        checkTypeName(target)
    end
    local home = dirname(removed[1] or "")
    local leftovers = __TS__ArrayFlatMap(
        targets,
        function(____, each) return dependents(each, project) end
    )
    local function note(path, text, line)
        if line == nil then
            line = 1
        end
        local ____temp_5 = #leftovers + 1
        leftovers[____temp_5] = {path = path, line = line, text = text}
        return ____temp_5
    end
    for ____, ____value in ipairs(served.operations) do
        local file = ____value.file
        local text = ____value.text
        note(
            project:relative(file),
            text
        )
    end
    local edits = {}
    local planned = {}
    for ____, ____value in ipairs(sortedEntries(served.edits)) do
        local file = ____value[1]
        local offers = ____value[2]
        local path = below(
            realPath(project.root),
            realPath(file)
        ) or file
        local before = contentOf(
            resolve(project.root, path),
            project
        )
        local isThere = before.bytes ~= nil or before.text ~= ""
        local ____isThere_6
        if isThere then
            ____isThere_6 = protectionOf(path, before, home, project)
        else
            ____isThere_6 = before.problem or "not a text file"
        end
        local obstacle = ____isThere_6
        if obstacle ~= nil then
            note(path, ("not edited (" .. obstacle) .. "): a language server has changes for it")
        else
            edits[path] = {
                file = project:absolute(path),
                before = before,
                text = withServerEdits(before.text, offers)
            }
        end
        if obstacle == nil then
            local ____opt_7 = edits[path]
            planned[path] = ____opt_7 and ____opt_7.text or ""
        end
    end
    local tree = {
        resolver = __TS__New(Resolver, project, planned),
        removed = removed
    }
    local function visit(____bindingPattern0)
        local references
        local content
        local path
        path = ____bindingPattern0.path
        content = ____bindingPattern0.content
        references = ____bindingPattern0.references
        if content.problem ~= nil then
            note(path, "not searched: " .. content.problem)
        end
        local linked = __TS__ArrayFind(
            moves,
            function(____, ____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return from == content.linksTo
            end
        )
        if linked ~= nil then
            note(
                path,
                "a symbolic link to " .. project:relative(linked.from)
            )
        end
        local replacements = {}
        local listed = {}
        local ____temp_9
        if #references == 0 then
            ____temp_9 = nil
        else
            ____temp_9 = protectionOf(path, content, home, project)
        end
        local protection = ____temp_9
        for ____, reference in ipairs(sortedBy(
            references,
            function(____bindingPattern0)
                local column
                local line
                line = ____bindingPattern0.line
                column = ____bindingPattern0.column
                return line * 2 ^ 28 + column
            end
        )) do
            do
                local __continue34
                repeat
                    local target = __TS__ArrayFind(
                        targets,
                        function(____, each) return each.path == reference.target end
                    )
                    local outcome = target == nil and "unchanged" or outcomeOf(reference, target, tree, project)
                    if outcome == "unchanged" or protection == "vendored" and not reference.isExact then
                        __continue34 = true
                        break
                    end
                    if protection ~= nil then
                        note(
                            path,
                            (("not edited (" .. protection) .. "): ") .. lineOf(reference),
                            reference.line
                        )
                    elseif outcome == "list" then
                        listed[#listed + 1] = reference
                    else
                        replacements[#replacements + 1] = outcome
                    end
                    __continue34 = true
                until true
                if not __continue34 then
                    break
                end
            end
        end
        local ____opt_10 = edits[path]
        local text = ____opt_10 and ____opt_10.text or content.text
        local editedPlaces = setOf(__TS__ArrayMap(
            replacements,
            function(____, ____bindingPattern0)
                local column
                local line
                line = ____bindingPattern0.line
                column = ____bindingPattern0.column
                return (tostring(line) .. ":") .. tostring(column)
            end
        ))
        local left = __TS__ArrayFilter(
            uniqueBy(
                listed,
                function(____bindingPattern0)
                    local column
                    local line
                    line = ____bindingPattern0.line
                    column = ____bindingPattern0.column
                    return (tostring(line) .. ":") .. tostring(column)
                end
            ),
            function(____, ____bindingPattern0)
                local column
                local line
                line = ____bindingPattern0.line
                column = ____bindingPattern0.column
                return not (editedPlaces[(tostring(line) .. ":") .. tostring(column)] ~= nil)
            end
        )
        for ____, row in ipairs(leftoversOf(left, replacements, targets, text)) do
            leftovers[#leftovers + 1] = row
        end
        if #replacements == 0 then
            return
        end
        local edited = withReplacements(text, replacements)
        edits[path] = {
            file = project:absolute(path),
            before = content,
            text = edited
        }
        if __TS__StringEndsWith(path, ".json") then
            planned[path] = edited
        end
    end
    searchProject(
        targets,
        project,
        {
            visit = visit,
            textFor = function(path)
                local ____opt_12 = edits[path]
                return ____opt_12 and ____opt_12.text
            end
        }
    )
    return {
        edits = __TS__ArrayFilter(
            __TS__ArrayMap(
                sortedEntries(edits),
                function(____, ____bindingPattern0)
                    local edit
                    edit = ____bindingPattern0[2]
                    return edit
                end
            ),
            function(____, ____bindingPattern0)
                local text
                local before
                before = ____bindingPattern0.before
                text = ____bindingPattern0.text
                return text ~= before.text
            end
        ),
        leftovers = leftovers
    }
end
return ____exports
