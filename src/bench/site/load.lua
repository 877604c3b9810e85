-- wrk's script. Arguments: a file of raw requests with NUL between them, and a text that every answer must have.
-- "{n}" in a request becomes a number that is new each time.
local requests, marker = {}, nil
local sent = os.time() * 1000000
local threads = {}
bad = 0

function setup(thread)
  table.insert(threads, thread)
end

function init(arguments)
  for request in io.open(arguments[1], "rb"):read("*a"):gmatch("[^%z]+") do
    table.insert(requests, request)
  end
  marker = arguments[2]
end

function request()
  sent = sent + 1
  return (requests[sent % #requests + 1]:gsub("{n}", string.format("%.0f", sent)))
end

function response(status, headers, body)
  if (status < 200 or status > 299) and status ~= 304 or not body:find(marker, 1, true) then
    bad = bad + 1
  end
end

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format('\n{"rate": %f, "p99": %f, "failed": %d}\n',
    summary.requests / summary.duration * 1e6, latency:percentile(99) / 1000,
    threads[1]:get("bad") + errors.connect + errors.read + errors.write + errors.timeout))
end
