if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local ____function_2Dties = require("spear.code.function-ties")
local isCalledOnStranger = ____function_2Dties.isCalledOnStranger
local ____words = require("spear.code.words")
local bagOf = ____words.bagOf
local ____scoring = require("spear.ranking.scoring")
local modelNamed = ____scoring.modelNamed
local score = ____scoring.score
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____place = require("spear.finders.cursor.place")
local filesFound = ____place.filesFound
local placeAt = ____place.placeAt
local ____blocks = require("spear.finders.search.blocks")
local functionPlaces = ____blocks.functionPlaces
local testPlaces = ____blocks.testPlaces
local ____definition = require("spear.finders.search.definition")
local definitionByServer = ____definition.definitionByServer
local ____files = require("spear.finders.search.files")
local chanceOf = ____files.chanceOf
local MODELS = ____files.MODELS
local ____place_2Dmeasures = require("spear.finders.search.place-measures")
local PLACE_MEASURES = ____place_2Dmeasures.PLACE_MEASURES
local PROOF_BY_TITLE = ____place_2Dmeasures.PROOF_BY_TITLE
local ____question = require("spear.finders.search.question")
local questionOf = ____question.questionOf
local MOST = {files = 4, bytes = 200000, leading = 5, listed = 100}
local LEAST_PROBABILITY = 0.005
local function withoutSearch(wanted, query, progress)
    local ____query_0 = query
    local file = ____query_0.file
    local project = ____query_0.project
    local question = questionOf(wanted, query, false)
    local found = wanted == "test" and filesFound(progress, "test") or filesFound(progress, "source", "header")
    local files = __TS__ArrayMap(
        found,
        function(____, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return filename
        end
    )
    if #question.origin.parsed:inlineTests() > 0 then
        __TS__ArrayUnshift(files, file)
    end
    local likeliest = __TS__ArrayMap(
        files,
        function(____, each, index) return {
            profile = project.profiler:of(project:relative(each)),
            parsed = project:parse(each),
            probability = 0.9 / (index + 1) ^ 2
        } end
    )
    local ____question_3 = question
    local ____likeliest_4 = likeliest
    local ____opt_1 = likeliest[1]
    return {question = ____question_3, likeliest = ____likeliest_4, first = ____opt_1 and ____opt_1.profile.path, isPartner = true}
end
local function placesIn(____bindingPattern0, query)
    local likeliest
    local question
    question = ____bindingPattern0.question
    likeliest = ____bindingPattern0.likeliest
    local ____question_5 = question
    local test = ____question_5.test
    if test ~= nil then
        return __TS__ArrayFlatMap(
            likeliest,
            function(____, file) return functionPlaces(file, question, test, query) end
        )
    end
    local places = {}
    local bytes = 0
    for ____, file in ipairs(__TS__ArraySlice(likeliest, 0, MOST.files)) do
        if bytes > 0 and (bytes > MOST.bytes or file.probability < LEAST_PROBABILITY) then
            break
        end
        bytes = bytes + #file.parsed.text
        for ____, place in ipairs(testPlaces(file, question, query)) do
            places[#places + 1] = place
        end
    end
    return places
end
local function settledByServer(rows, query)
    local best = unpack(rows, 1, 1)
    local twins = __TS__ArrayFilter(
        rows,
        function(____, ____bindingPattern0)
            local place
            place = ____bindingPattern0.place
            return place.target.name == (best and best.place.target.name)
        end
    )
    local ____temp_8
    if best ~= nil and (#twins > 1 or best.place.hasTwin == true) then
        ____temp_8 = definitionByServer(
            bareName(best.place.target),
            best.place.test,
            query
        )
    else
        ____temp_8 = nil
    end
    local answer = ____temp_8
    if best == nil or answer == nil then
        return rows
    end
    local settled = __TS__ObjectAssign(
        {},
        best,
        {
            place = __TS__ObjectAssign({}, best.place, {filename = answer.filename, target = answer.definition}),
            isProven = true,
            probability = __TS__ArrayReduce(
                twins,
                function(____, sum, ____bindingPattern0)
                    local probability
                    probability = ____bindingPattern0.probability
                    return sum + probability
                end,
                0
            ),
            evidence = __TS__ArrayConcat(best.evidence, {{sign = "server", detail = answer.server}})
        }
    )
    return __TS__ArrayConcat(
        {settled},
        __TS__ArrayFilter(
            rows,
            function(____, row) return not __TS__ArrayIncludes(twins, row) end
        )
    )
end
local function withProvenFirst(rows)
    local best = unpack(rows, 1, 1)
    local proven = __TS__ArrayFind(
        rows,
        function(____, ____bindingPattern0)
            local place
            local isProven
            isProven = ____bindingPattern0.isProven
            place = ____bindingPattern0.place
            return isProven and place.file == (best and best.place.file)
        end
    )
    return (proven == nil or (best and best.proof) ~= 0) and rows or unique(__TS__ArrayConcat({proven}, rows))
end
local function isSurePlace(____bindingPattern0, ____bindingPattern1)
    local isProven
    local proof
    local probability
    local place
    place = ____bindingPattern0.place
    probability = ____bindingPattern0.probability
    proof = ____bindingPattern0.proof
    isProven = ____bindingPattern0.isProven
    local isPartner
    local first
    local question
    question = ____bindingPattern1.question
    first = ____bindingPattern1.first
    isPartner = ____bindingPattern1.isPartner
    local names = MODELS[question.wanted]
    if place.file.profile.path == first then
        return isProven or probability >= modelNamed(names.place).jump
    end
    local ____place_13 = place
    local test = ____place_13.test
    local called = ____place_13.called
    local file = ____place_13.file
    local isNamedAfter = proof >= PROOF_BY_TITLE and (called == nil or not isCalledOnStranger(test, called, file.profile.base) or place.isRouted)
    local setsScene = question.wanted == "source" and isPartner and not isNamedAfter and file.isInherited ~= true
    return not setsScene and probability >= math.max(
        modelNamed(names.line).overrule,
        modelNamed(names.place).jump
    )
end
function ____exports.searchPlaces(wanted, query, progress)
    local ____query_14 = query
    local project = ____query_14.project
    local plan = ____query_14.plan
    local searched = query.search or withoutSearch(wanted, query, progress)
    local question = searched.question
    if wanted == "source" and question.test == nil then
        return {}
    end
    local rivals = placesIn(searched, query)
    local texts = __TS__ArrayMap(
        rivals,
        function(____, ____bindingPattern0)
            local target
            local filename
            filename = ____bindingPattern0.filename
            target = ____bindingPattern0.target
            local parsed = project:parse(filename)
            return parsed:textOfLines(
                target.line,
                target.sort == "type" and target.line or parsed:outline():lastLineOf(target)
            )
        end
    )
    local name = MODELS[wanted].place
    local input = {
        question = question,
        rivals = rivals,
        texts = texts,
        bags = __TS__ArrayMap(
            texts,
            function(____, text) return bagOf(text) end
        )
    }
    local model = modelNamed(name)
    local scored = __TS__ArrayFlatMap(
        score(name, PLACE_MEASURES, input),
        function(____, each, index) return rivals[index + 1] == nil and ({}) or ({__TS__ObjectAssign({}, each, {place = rivals[index + 1]})}) end
    )
    local told = sortedBy(
        __TS__ArrayFilter(
            scored,
            function(____, ____bindingPattern0)
                local evidence
                evidence = ____bindingPattern0.evidence
                return __TS__ArraySome(
                    evidence,
                    function(____, ____bindingPattern0)
                        local amount
                        amount = ____bindingPattern0.amount
                        if amount == nil then
                            amount = 0
                        end
                        return amount > 0
                    end
                )
            end
        ),
        function(____bindingPattern0)
            local probability
            probability = ____bindingPattern0.probability
            return -probability
        end
    )
    local rows = wanted == "source" and settledByServer(told, query) or withProvenFirst(told)
    local best = unpack(rows, 1, 1)
    if best == nil then
        return {}
    end
    local partner = project:absolute(searched.first or "")
    local isSure = isSurePlace(best, searched)
    local lead = isSure and best or __TS__ArrayFind(
        rows,
        function(____, ____bindingPattern0)
            local place
            place = ____bindingPattern0.place
            return place.filename == partner
        end
    )
    local function isPromising(row)
        return row.proof > 0 or row.againstNone >= model.list
    end
    if not isSure and not plan.listsAll and (lead == nil or not __TS__ArraySome(
        __TS__ArraySlice(rows, 0, MOST.leading),
        function(____, row) return isPromising(row) end
    )) then
        return {}
    end
    local listed = __TS__ArrayFilter(
        rows,
        function(____, row, position) return row.proof > 0 or position < MOST.leading and row.againstNone >= model.listOnRequest end
    )
    local grouped = __TS__ArrayFlatMap(
        listed,
        function(____, row) return __TS__ArrayMap(
            row.place.inner or ({}),
            function(____, target) return __TS__ObjectAssign(
                {},
                row,
                {place = __TS__ObjectAssign({}, row.place, {target = target})}
            ) end
        ) end
    )
    local leading = unique(__TS__ArrayConcat(
        asList(lead),
        listed
    ))
    return __TS__ArrayMap(
        __TS__ArraySlice(
            __TS__ArrayConcat(leading, plan.listsAll and grouped or ({})),
            0,
            MOST.listed
        ),
        function(____, row, position)
            local evidence = __TS__ArrayConcat(
                row.evidence,
                {isSure and row == best and row.isProven and ({sign = "proven"}) or chanceOf(isSure and row == best and "likely" or "possible", row)}
            )
            if row == lead then
                evidence[#evidence + 1] = {sign = "inPartner"}
            end
            local candidate = placeAt(row.place.filename, row.place.target, wanted, evidence)
            if position >= math.min(MOST.leading, #leading) or lead == nil then
                candidate.evidence[1] = {sign = "furtherPlace"}
            end
            return __TS__ObjectAssign({}, candidate, {probability = row.probability})
        end
    )
end
return ____exports
