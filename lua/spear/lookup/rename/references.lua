if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____imports = require("spear.code.imports")
local importSyntax = ____imports.importSyntax
local modulePath = ____imports.modulePath
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____name_2Dmatch = require("spear.names.name-match")
local dependencyOf = ____name_2Dmatch.dependencyOf
local ____importers = require("spear.project.importers")
local importsOfFile = ____importers.importsOfFile
local ____resolver = require("spear.project.resolver")
local canImport = ____resolver.canImport
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____cases = require("spear.util.cases")
local kebab = ____cases.kebab
local pascal = ____cases.pascal
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local dirname = ____paths.dirname
local resolve = ____paths.resolve
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local find = ____text.find
local holdsWord = ____text.holdsWord
local lines = ____text.lines
local matches = ____text.matches
local WORD = ____text.WORD
local withoutPrefix = ____text.withoutPrefix
local wordList = ____text.wordList
local HISTORIES = {"^change", "^history", "^news", "^release"}
local LONGEST_PATH = 300
local function spellingsOf(____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local function forms(path)
        local name = basename(path)
        local ____opt_2 = importSyntax(path)
        local ____opt_0 = ____opt_2 and ____opt_2.respell
        local respelt = ____opt_0 and ____opt_0(name) or name
        local objects = __TS__ArrayMap(
            wordList(languageOf(from).objects or ""),
            function(____, extension) return (stemOf(name) .. ".") .. extension end
        )
        return __TS__ArrayConcat(
            {name},
            {respelt},
            {stemOf(name)},
            {stemOf(respelt)},
            objects
        )
    end
    local fresh = forms(to)
    local all = __TS__ArrayMap(
        forms(from),
        function(____, old, index) return {old = old, fresh = fresh[index + 1] or old} end
    )
    return sortedBy(
        all,
        function(____bindingPattern0)
            local old
            old = ____bindingPattern0.old
            return -#old
        end
    )
end
local function mentionsOn(text, search)
    local found = {}
    local taken = {}
    local ____opt_4 = importSyntax(search.from)
    local isDotted = (____opt_4 and ____opt_4.separator) == "."
    for ____, ____value in ipairs(spellingsOf(search)) do
        local old = ____value.old
        local fresh = ____value.fresh
        do
            local at = find(text, old, 1, true)
            while at ~= nil do
                do
                    local __continue10
                    repeat
                        local column = at - 1
                        local lead = string.sub(
                            text,
                            math.max(at - LONGEST_PATH, 1),
                            column
                        )
                        local after = string.sub(text, at + #old, at + #old + LONGEST_PATH)
                        local goesOn = matches(after, ("^[" .. WORD) .. "/%-]") or not isDotted and matches(after, "^%.%w")
                        if goesOn or matches(lead, ("[" .. WORD) .. "%-]$") or taken[column] ~= nil then
                            __continue10 = true
                            break
                        end
                        taken[column] = true
                        local start = string.reverse(capture(
                            string.reverse(lead),
                            ("^[" .. WORD) .. "%-./@~#$%[%]]*"
                        ) or "")
                        found[#found + 1] = {
                            column = column,
                            old = old,
                            fresh = fresh,
                            path = start .. old,
                            before = __TS__StringSlice(lead, 0, #lead - #start),
                            after = after
                        }
                        __continue10 = true
                    until true
                    if not __continue10 then
                        break
                    end
                end
                at = find(text, old, at + 1, true)
            end
        end
    end
    return __TS__ArrayFilter(
        found,
        function(____, ____bindingPattern0)
            local fresh
            local old
            old = ____bindingPattern0.old
            fresh = ____bindingPattern0.fresh
            return old ~= fresh
        end
    )
end
local function isQuoted(____bindingPattern0)
    local before
    before = ____bindingPattern0.before
    return matches(before, "[\"'`<]$") or matches(before, "[\"']package:$")
end
local function verdictAmongRivals(imported, ____bindingPattern0)
    local moved
    local project
    local importer
    local from
    from = ____bindingPattern0.from
    importer = ____bindingPattern0.importer
    project = ____bindingPattern0.project
    moved = ____bindingPattern0.moved
    local function isCode(path)
        return languageOf(path).platform == languageOf(importer).platform
    end
    local rivals = __TS__ArrayFilter(
        project:resolver():filesImported(imported, importer),
        function(____, path) return not __TS__ArrayIncludes(moved, path) and basename(modulePath(path)) == basename(modulePath(from)) and isCode(path) end
    )
    if #rivals == 0 then
        return "mend"
    end
    return isCode(from) and "list" or nil
end
local function isImportedInFull(path, ____bindingPattern0)
    local parsed
    local importer
    importer = ____bindingPattern0.importer
    parsed = ____bindingPattern0.parsed
    local function isPlainImportOf(____bindingPattern0)
        local members
        local name
        name = ____bindingPattern0.name
        members = ____bindingPattern0.members
        return name == path and #members == 0
    end
    local ____opt_6 = importSyntax(importer)
    return (____opt_6 and ____opt_6.aliasJoint) ~= nil and __TS__StringIncludes(path, ".") and __TS__ArraySome(
        parsed:imports(),
        function(____, each) return isPlainImportOf(each) end
    )
end
local function mendOfImport(mention, imported, search)
    local ____mention_8 = mention
    local old = ____mention_8.old
    local fresh = ____mention_8.fresh
    local path = ____mention_8.path
    local after = ____mention_8.after
    local ____temp_9 = importSyntax(search.importer) or ({})
    local by = ____temp_9.by
    local aliasJoint = ____temp_9.aliasJoint
    local afterUnboundName = ____temp_9.afterUnboundName
    if afterUnboundName == nil then
        afterUnboundName = {}
    end
    local isPath = (isQuoted(mention) or by == "file") and __TS__StringIncludes(imported.name .. "?", mention.path .. "?")
    local isUnbound = __TS__ArraySome(
        afterUnboundName,
        function(____, pattern) return matches(mention.after, pattern) end
    )
    if verdictAmongRivals(imported, search) ~= "mend" then
        return nil
    end
    if aliasJoint ~= nil and path == old then
        local isAliasedAsNew = __TS__StringStartsWith(after, aliasJoint .. fresh) and not matches(
            __TS__StringSlice(after, #(aliasJoint .. fresh)),
            ("^[" .. WORD) .. "]"
        )
        if isAliasedAsNew then
            return __TS__ObjectAssign({}, mention, {old = (old .. aliasJoint) .. fresh})
        end
        local isBound = not isUnbound and not __TS__StringIncludes(mention.before, "#") and (matches(after, "^%s*[,)#;]") or matches(after, "^%s*$"))
        if isBound then
            return __TS__ObjectAssign({}, mention, {fresh = (fresh .. aliasJoint) .. old})
        end
    end
    return (isPath or isUnbound or isImportedInFull(path, search)) and mention or nil
end
local function verdictOnPath(____bindingPattern0, ____bindingPattern1)
    local path
    local old
    old = ____bindingPattern0.old
    path = ____bindingPattern0.path
    local project
    local importer
    local from
    from = ____bindingPattern1.from
    importer = ____bindingPattern1.importer
    project = ____bindingPattern1.project
    if not __TS__StringStartsWith(
        old,
        stemOf(from) .. "."
    ) then
        return nil
    end
    local catalog = project:catalog()
    local meant = __TS__StringSlice(path, 0, #path - #old) .. basename(from)
    local starts = __TS__StringStartsWith(meant, ".") and ({dirname(importer)}) or ancestors(dirname(importer))
    local reached = __TS__ArrayFind(
        __TS__ArrayMap(
            starts,
            function(____, folder) return resolve(
                folder,
                withoutPrefix(meant, "/") or meant
            ) end
        ),
        function(____, each) return catalog:has(each) end
    )
    local isCode = languageOf(importer).code ~= nil
    if reached ~= nil then
        local ____temp_10
        if reached ~= from or isCode and not __TS__StringIncludes(path, "/") then
            ____temp_10 = nil
        else
            ____temp_10 = "mend"
        end
        return ____temp_10
    end
    local isOnlyOne = #catalog:named(basename(from)) == 1
    return isOnlyOne and not isCode and __TS__StringEndsWith(
        "/" .. from,
        capture("/" .. meant, "/[^$]*$") or ""
    ) and "list" or nil
end
local function verdictOnModule(mention, search)
    local ____search_11 = search
    local from = ____search_11.from
    local importer = ____search_11.importer
    local project = ____search_11.project
    local ____mention_12 = mention
    local path = ____mention_12.path
    local old = ____mention_12.old
    local before = ____mention_12.before
    local isOwnPlatform = languageOf(importer).platform == languageOf(from).platform
    local ____temp_13 = importSyntax(from) or ({})
    local separator = ____temp_13.separator
    local isDotted = separator == "." and matches(path, "^%a[%w_.]*$")
    if path == old or not isDotted and not (canImport(importer, from) and isQuoted(mention)) then
        return nil
    end
    local reader = isDotted and not isOwnPlatform and from or importer
    local imported = {line = 0, name = path, members = {}, statement = path}
    local certainty = project:resolver():refersTo(imported, reader, from)
    if certainty == nil or not __TS__ArrayIncludes(
        project:resolver():filesImported(imported, reader),
        from
    ) then
        return nil
    end
    if isImportedInFull(path, search) then
        return "mend"
    end
    if isDotted then
        return isQuoted(mention) and isOwnPlatform and not languageOf(from).declaresOwnName and "mend" or "list"
    end
    return (certainty == "exact" or matches(before, "[mM]ock") or matches(before, "Actual")) and "mend" or nil
end
local function ownDeclaration(____bindingPattern0)
    local parsed
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    parsed = ____bindingPattern0.parsed
    if not languageOf(from).declaresOwnName or stemOf(from) == stemOf(to) then
        return nil
    end
    local outline = parsed:outline()
    local names = {
        pascal(stemOf(from)),
        stemOf(from),
        kebab(stemOf(from))
    }
    local ____type = firstResult(
        names,
        function(name) return __TS__ArrayFind(
            outline.named(name),
            function(____, ____bindingPattern0)
                local sort
                sort = ____bindingPattern0.sort
                return sort == "type"
            end
        ) end
    )
    local function holding(name)
        return __TS__ArrayFind(
            outline:linesWith(name),
            function(____, line) return holdsWord(
                outline:text(line),
                name
            ) end
        )
    end
    local ____temp_17 = ____type and ____type.line
    if ____temp_17 == nil then
        local ____temp_16
        if parsed.syntax.types == nil then
            ____temp_16 = firstResult(names, holding)
        else
            ____temp_16 = nil
        end
        ____temp_17 = ____temp_16
    end
    return ____temp_17
end
local function referencesIn(search)
    local ____search_18 = search
    local from = ____search_18.from
    local to = ____search_18.to
    local importer = ____search_18.importer
    local parsed = ____search_18.parsed
    local project = ____search_18.project
    local texts = lines(parsed.text)
    local found = {}
    local function note(line, verdict, mention)
        local mend = verdict == "mend" and mention and ({column = mention.column, old = mention.old, fresh = mention.fresh}) or nil
        found[#found + 1] = {
            file = project:absolute(importer),
            line = line,
            text = texts[line] or "",
            mend = mend
        }
    end
    local inImports = {}
    local function stillHolds(each)
        return stemOf(from) == stemOf(to) and project:resolver():refersTo(each, importer, to) ~= nil
    end
    local ____opt_19 = importSyntax(from)
    local isByFolder = (____opt_19 and ____opt_19.by) == "folder"
    for ____, imported in ipairs(importsOfFile(from, search, project)) do
        do
            local __continue47
            repeat
                if isByFolder or stillHolds(imported) or verdictAmongRivals(imported, search) == nil then
                    __continue47 = true
                    break
                end
                local isMended = false
                for line = imported.line, imported.lastLine or imported.line do
                    for ____, mention in ipairs(mentionsOn(texts[line] or "", search)) do
                        do
                            local __continue50
                            repeat
                                local mend = mendOfImport(mention, imported, search)
                                if mend == nil then
                                    __continue50 = true
                                    break
                                end
                                note(line, "mend", mend)
                                isMended = true
                                __continue50 = true
                            until true
                            if not __continue50 then
                                break
                            end
                        end
                    end
                    inImports[line] = true
                end
                if not isMended then
                    note(imported.line, "list")
                end
                __continue47 = true
            until true
            if not __continue47 then
                break
            end
        end
    end
    local spellings = spellingsOf(search)
    __TS__ArrayForEach(
        texts,
        function(____, text, index)
            if inImports[index + 1] ~= nil or not __TS__ArraySome(
                spellings,
                function(____, ____bindingPattern0)
                    local old
                    old = ____bindingPattern0.old
                    return __TS__StringIncludes(text, old)
                end
            ) then
                return
            end
            for ____, mention in ipairs(mentionsOn(text, search)) do
                local verdict = verdictOnPath(mention, search) or verdictOnModule(mention, search)
                if verdict ~= nil then
                    note(index + 1, verdict, mention)
                end
            end
        end
    )
    local ____temp_21
    if importer == from then
        ____temp_21 = ownDeclaration(search)
    else
        ____temp_21 = nil
    end
    local declaration = ____temp_21
    if declaration ~= nil then
        note(declaration, "list")
    end
    return found
end
function ____exports.findReferences(moves, project, task)
    local inside = __TS__ArrayMap(
        moves,
        function(____, ____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            return {
                from = project:relative(from),
                to = project:relative(to)
            }
        end
    )
    local moved = __TS__ArrayMap(
        inside,
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return from
        end
    )
    project:addToListing(moved)
    local function isSearched(path)
        return dependencyOf(dirname(path)) == dependencyOf(dirname(moved[1] or "")) and (languageOf(path).code ~= nil or not __TS__ArraySome(
            HISTORIES,
            function(____, each) return matches(
                string.lower(basename(path)),
                each
            ) end
        ))
    end
    local all = __TS__ArrayFilter(
        project:catalog():filesBelow(""),
        function(____, path) return isSearched(path) end
    )
    local function isIndex(path)
        return modulePath(path) == dirname(path)
    end
    local names = unique(__TS__ArrayFlatMap(
        inside,
        function(____, move) return __TS__ArrayMap(
            spellingsOf(move),
            function(____, ____bindingPattern0)
                local old
                old = ____bindingPattern0.old
                return old
            end
        ) end
    ))
    local importers = __TS__ArrayFilter(
        all,
        function(____, path) return __TS__ArraySome(
            moved,
            function(____, each) return isIndex(each) and canImport(path, each) end
        ) end
    )
    return __TS__ArrayFlatMap(
        sorted(unique(__TS__ArrayConcat(
            moved,
            filesHolding(names, all, project),
            importers
        ))),
        function(____, importer)
            task:breathe()
            local parsed = project:reader():glance(project:absolute(importer))
            return __TS__ArrayFlatMap(
                inside,
                function(____, move) return referencesIn(__TS__ObjectAssign({}, move, {importer = importer, parsed = parsed, project = project, moved = moved})) end
            )
        end
    )
end
return ____exports
