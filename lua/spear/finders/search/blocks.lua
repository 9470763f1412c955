if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local likeliest
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local ____function_2Dties = require("spear.code.function-ties")
local argumentCount = ____function_2Dties.argumentCount
local entryOf = ____function_2Dties.entryOf
local isCalledOn = ____function_2Dties.isCalledOn
local isConstructor = ____function_2Dties.isConstructor
local isPlainlyMeant = ____function_2Dties.isPlainlyMeant
local namingOf = ____function_2Dties.namingOf
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local ____test_2Dcase = require("spear.code.test-case")
local functionNamedBy = ____test_2Dcase.functionNamedBy
local helpersIn = ____test_2Dcase.helpersIn
local saysExactly = ____test_2Dcase.saysExactly
local testCaseOf = ____test_2Dcase.testCaseOf
local titlesOf = ____test_2Dcase.titlesOf
local ____words = require("spear.code.words")
local nameKey = ____words.nameKey
local ____cache = require("spear.util.cache")
local oncePer = ____cache.oncePer
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local preferring = ____lists.preferring
local sortedEntries = ____lists.sortedEntries
local ____text = require("spear.util.text")
local holdsWord = ____text.holdsWord
local ____namesake = require("spear.finders.search.namesake")
local otherNamesakes = ____namesake.otherNamesakes
local ____question = require("spear.finders.search.question")
local ownName = ____question.ownName
local ____routes = require("spear.finders.search.routes")
local actionsRouted = ____routes.actionsRouted
function likeliest(all, test, outline)
    if #all < 2 then
        return all
    end
    local ____test_11 = test
    local body = ____test_11.body
    local headings = ____test_11.headings
    local titles = ____test_11.titles
    local titled = table.concat(
        __TS__ArrayFlatMap(
            titles,
            function(____, title) return __TS__ArrayMap(
                title,
                function(____, _, start) return " " .. table.concat(
                    __TS__ArraySlice(title, start),
                    ""
                ) end
            ) end
        ),
        ""
    )
    local filters = {
        function(____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "function"
        end,
        function(each) return saysExactly(headings, each) end,
        function(each) return saysExactly(body, each) end,
        function(each) return isCalledOn(
            test,
            bareName(each),
            {squash(each.owner or "-")}
        ) end,
        function(____bindingPattern0)
            local owner
            owner = ____bindingPattern0.owner
            if owner == nil then
                owner = "-"
            end
            return holdsWord(body, owner) or __TS__StringIncludes(
                titled,
                " " .. squash(owner)
            )
        end,
        function(each) return argumentCount(
            outline:bodyOf(each),
            bareName(each)
        ) == argumentCount(
            body,
            bareName(each)
        ) end
    }
    return __TS__ArrayReduce(
        filters,
        function(____, kept, filter) return preferring(kept, filter) end,
        all
    )
end
local MOST_READ_CLOSELY = 60
local DEEPEST_HELPER = 3
local LIKELY = 0.1
local aliasesIn = oncePer(function(parsed)
    local aliases = {}
    for ____, ____value in ipairs(parsed:members()) do
        local name = ____value.name
        local aliasOf = ____value.aliasOf
        if aliasOf ~= nil then
            aliases[aliasOf] = name
        end
    end
    return aliases
end)
local function asCalled(definition, parsed)
    if definition.name == parsed.syntax.constructorName then
        return __TS__ObjectAssign({}, definition, {name = definition.owner or definition.name})
    end
    local alias = aliasesIn(parsed)[definition.name]
    return alias == nil and definition or __TS__ObjectAssign({}, definition, {name = alias})
end
local function withHelpers(names, parsed, depth)
    if depth == nil then
        depth = DEEPEST_HELPER
    end
    local function usesOne(helper)
        if helper.isTest == true then
            return false
        end
        local body = parsed:outline():text(
            helper.line + 1,
            parsed:outline():lastLineOf(helper)
        )
        return __TS__ArraySome(
            names,
            function(____, name) return holdsWord(body, name) end
        )
    end
    local helpers = sortedEntries(helpersIn(parsed))
    local more = __TS__ArrayFilter(
        helpers,
        function(____, ____bindingPattern0)
            local all
            local name
            name = ____bindingPattern0[1]
            all = ____bindingPattern0[2]
            return not __TS__ArrayIncludes(names, name) and __TS__ArraySome(
                all,
                function(____, each) return usesOne(each) end
            )
        end
    )
    if #more == 0 or depth == 0 then
        return names
    end
    return withHelpers(
        __TS__ArrayConcat(
            names,
            __TS__ArrayMap(
                more,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0[1]
                    return name
                end
            )
        ),
        parsed,
        depth - 1
    )
end
local function testsFor(called, ____bindingPattern0)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local all = __TS__ArrayFilter(
        parsed:tests(),
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return profile.kind == "test" or parsed:isInInlineTest(line)
        end
    )
    if #all == 0 then
        return __TS__ArrayMap(
            __TS__ArrayFilter(
                parsed:members(),
                function(____, ____bindingPattern0)
                    local sort
                    sort = ____bindingPattern0.sort
                    return sort == "function" and profile.kind == "test"
                end
            ),
            function(____, each) return __TS__ObjectAssign({}, each, {groups = {}}) end
        )
    end
    local function isNamed(group)
        return called ~= nil and not isConstructor(called) and (functionNamedBy(group) == bareName(called) or group.sort == "group" and group.name == called.name)
    end
    local tests = {}
    for ____, test in ipairs(all) do
        local at = __TS__ArrayFindIndex(
            test.groups,
            function(____, group) return isNamed(group) end
        )
        local group = test.groups[at + 1]
        if group == nil then
            tests[#tests + 1] = test
        else
            local ____opt_0 = tests[#tests]
            if (____opt_0 and ____opt_0.line) == group.line then
                local ____opt_7 = tests[#tests]
                local ____opt_2 = ____opt_7 and ____opt_7.inner
                if ____opt_2 ~= nil then
                    local ____opt_3 = tests[#tests]
                    local ____temp_5 = ____opt_3 and ____opt_3.inner
                    ____temp_5[#____temp_5 + 1] = test
                end
            else
                tests[#tests + 1] = __TS__ObjectAssign(
                    {},
                    group,
                    {
                        groups = __TS__ArraySlice(test.groups, at + 1),
                        inner = {test}
                    }
                )
            end
        end
    end
    return tests
end
local function testsTwinOf(called, test, ours, project)
    local function definesTwin(path)
        return __TS__ArraySome(
            project:read(path).parsed:members(),
            function(____, ____bindingPattern0)
                local owner
                local name
                name = ____bindingPattern0.name
                owner = ____bindingPattern0.owner
                return name == called.name and owner == called.owner
            end
        )
    end
    local names = test.parsed:bag().names
    return not (names[nameKey(ownName(ours.profile))] ~= nil) and __TS__ArraySome(
        otherNamesakes(test.profile, ours.profile, project),
        function(____, path) return definesTwin(path) end
    )
end
function ____exports.testPlaces(file, ____bindingPattern0, query)
    local callers
    local subject
    local origin
    origin = ____bindingPattern0.origin
    subject = ____bindingPattern0.subject
    callers = ____bindingPattern0.callers
    local ____file_9 = file
    local parsed = ____file_9.parsed
    local outline = parsed:outline()
    local called = subject and asCalled(subject, origin.parsed)
    if called ~= nil and file.isPartner ~= true and testsTwinOf(called, file, origin, query.project) then
        return {}
    end
    local sought = __TS__ArrayFilter(
        __TS__ArrayMap(
            __TS__ArrayConcat(
                asList(called),
                callers
            ),
            function(____, each) return bareName(each) end
        ),
        function(____, name) return __TS__StringIncludes(parsed.text, name) end
    )
    local names = #sought == 0 and ({}) or withHelpers(sought, parsed)
    local mayRequest = called ~= nil and isHandler(origin.profile)
    local readClosely = 0
    local twins = called == nil and ({}) or __TS__ArrayFilter(
        origin.parsed:outline():named(bareName(called)),
        function(____, ____bindingPattern0)
            local owner
            local name
            local sort
            sort = ____bindingPattern0.sort
            name = ____bindingPattern0.name
            owner = ____bindingPattern0.owner
            return sort == "function" and not isConstructor(called) and (name ~= called.name or owner ~= called.owner)
        end
    )
    local function meansTwin(test)
        return called ~= nil and #twins > 0 and __TS__StringIncludes(
            (test.headings .. " ") .. test.body,
            bareName(called)
        ) and not __TS__ArrayIncludes(
            likeliest(
                __TS__ArrayConcat({called}, twins),
                test,
                origin.parsed:outline()
            ),
            called
        )
    end
    local places = __TS__ArrayMap(
        testsFor(called, file),
        function(____, target)
            query.project:reader().task:breathe()
            local code = outline:text(
                target.line,
                outline:lastLineOf(target)
            )
            local ____temp_10 = mayRequest or __TS__ArraySome(
                names,
                function(____, name) return __TS__StringIncludes(code, name) end
            )
            if ____temp_10 then
                readClosely = readClosely + 1
                ____temp_10 = readClosely <= MOST_READ_CLOSELY
            end
            local isWorthReading = ____temp_10
            local test = isWorthReading and testCaseOf(target, parsed) or titlesOf(target, parsed)
            local isRouted = mayRequest and __TS__ArrayIncludes(
                actionsRouted(test, query.file, query),
                called.name
            )
            local filename = query.project:absolute(file.profile.path)
            return {
                filename = filename,
                target = target,
                file = file,
                source = origin,
                called = called,
                test = test,
                isRouted = isRouted,
                inner = target.inner
            }
        end
    )
    return __TS__ArrayFilter(
        places,
        function(____, ____bindingPattern0)
            local test
            test = ____bindingPattern0.test
            return not meansTwin(test)
        end
    )
end
function ____exports.functionPlaces(file, ____bindingPattern0, test, query)
    local origin
    origin = ____bindingPattern0.origin
    local ____file_12 = file
    local parsed = ____file_12.parsed
    local filename = query.project:absolute(file.profile.path)
    local ____parsed_syntax_13 = parsed.syntax
    local constructorName = ____parsed_syntax_13.constructorName
    local signatures = ____parsed_syntax_13.signatures
    local hasConstructors = (constructorName or signatures) ~= nil or parsed.language.platform == "jvm"
    local routed = actionsRouted(test, filename, query)
    local function mayBeMeant(each, name)
        local isCalled = test.used[name] ~= nil or test.reached[name] ~= nil or __TS__ArrayIncludes(routed, name)
        local ____temp_14
        if each.sort == "type" then
            ____temp_14 = not hasConstructors or not isCalled
        else
            ____temp_14 = each.sort ~= "function" and each.sort ~= "declaration"
        end
        if ____temp_14 then
            return false
        end
        if parsed:isInInlineTest(each.line) or not isCalled and helpersIn(origin.parsed)[name] ~= nil then
            return false
        end
        local called = asCalled(each, parsed)
        if isConstructor(called) and entryOf(parsed) ~= false and namingOf(test, called, {}) < 1 then
            return false
        end
        if file.isPartner == true or file.probability >= LIKELY then
            return true
        end
        return isCalled and (file.isInherited == true or __TS__ArrayIncludes(routed, name) or isPlainlyMeant(test, called, file.profile.base))
    end
    local byName = {}
    local names = {}
    for ____, each in ipairs(parsed:members()) do
        do
            local __continue58
            repeat
                local name = bareName(asCalled(each, parsed))
                if not mayBeMeant(each, name) then
                    __continue58 = true
                    break
                end
                if not (byName[name] ~= nil) then
                    names[#names + 1] = name
                end
                byName[name] = __TS__ArrayConcat(byName[name] or ({}), {each})
                __continue58 = true
            until true
            if not __continue58 then
                break
            end
        end
    end
    return __TS__ArrayFlatMap(
        names,
        function(____, name)
            local meant = likeliest(
                byName[name] or ({}),
                test,
                parsed:outline()
            )
            local hasTwin = __TS__ArraySome(
                meant,
                function(____, ____bindingPattern0)
                    local owner
                    owner = ____bindingPattern0.owner
                    local ____owner_17 = owner
                    local ____opt_15 = meant[1]
                    return ____owner_17 ~= (____opt_15 and ____opt_15.owner)
                end
            )
            return __TS__ArrayMap(
                __TS__ArraySlice(meant, 0, 1),
                function(____, target) return {
                    filename = filename,
                    target = target,
                    file = file,
                    source = file,
                    called = asCalled(target, parsed),
                    test = test,
                    hasTwin = hasTwin,
                    isRouted = __TS__ArrayIncludes(routed, name)
                } end
            )
        end
    )
end
return ____exports
