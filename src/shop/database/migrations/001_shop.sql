-- Lengths are in mm. A stock_key names a material and thickness, whatever the letter case.

CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);

-- Empty unless the files are kept in the database.
CREATE TABLE files (path TEXT PRIMARY KEY, bytes BYTEA);

CREATE TABLE projects (
  id UUID PRIMARY KEY,
  project_code TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  created_at TIMESTAMPTZ NOT NULL,
  released_at TIMESTAMPTZ
);

CREATE TABLE items (
  id UUID PRIMARY KEY,
  project_id UUID NOT NULL REFERENCES projects ON DELETE CASCADE,
  item_number TEXT NOT NULL,
  name TEXT NOT NULL,
  material TEXT NOT NULL,
  thickness DOUBLE PRECISION NOT NULL,
  stock_key TEXT NOT NULL,
  quantity INTEGER NOT NULL,
  rules JSON NOT NULL,
  dxf_path TEXT NOT NULL,
  width DOUBLE PRECISION NOT NULL,
  height DOUBLE PRECISION NOT NULL,
  warnings JSON NOT NULL,
  picture TEXT NOT NULL,
  UNIQUE (project_id, item_number, stock_key)
);
CREATE INDEX items_by_drawing ON items (dxf_path);

CREATE TABLE nest_jobs (
  id UUID PRIMARY KEY,
  project_id UUID NOT NULL REFERENCES projects ON DELETE CASCADE,
  material TEXT NOT NULL,
  thickness DOUBLE PRECISION NOT NULL,
  sheet_width DOUBLE PRECISION,
  sheet_height DOUBLE PRECISION,
  spacing DOUBLE PRECISION NOT NULL,
  allow_rotation BOOLEAN NOT NULL,
  allow_unplaced BOOLEAN NOT NULL,
  use_inventory BOOLEAN NOT NULL,
  priority INTEGER NOT NULL,
  options JSON NOT NULL,
  attachments JSON NOT NULL,
  status TEXT NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'processing', 'completed', 'failed')),
  cancelled BOOLEAN NOT NULL DEFAULT FALSE,
  utilization_pct DOUBLE PRECISION,
  total_sheets INTEGER,
  material_cost DOUBLE PRECISION,
  cutting_cost DOUBLE PRECISION,
  manifest JSON,
  folder TEXT NOT NULL,
  files JSON NOT NULL DEFAULT '[]',
  error_message TEXT,
  created_at TIMESTAMPTZ NOT NULL,
  completed_at TIMESTAMPTZ
);
CREATE INDEX nest_jobs_by_project ON nest_jobs (project_id, created_at);
CREATE INDEX nest_jobs_by_status ON nest_jobs (status, completed_at);

-- A copy of what was asked for, which outlives changes to the item.
CREATE TABLE nest_job_items (
  id UUID PRIMARY KEY,
  job_id UUID NOT NULL REFERENCES nest_jobs ON DELETE CASCADE,
  item_id UUID NOT NULL,
  item_number TEXT NOT NULL,
  dxf_path TEXT NOT NULL,
  quantity INTEGER NOT NULL,
  rules JSON NOT NULL,
  position INTEGER NOT NULL,
  placed INTEGER,
  material_cost DOUBLE PRECISION,
  cutting_cost DOUBLE PRECISION,
  created_at TIMESTAMPTZ NOT NULL,
  UNIQUE (job_id, item_id)
);
CREATE INDEX nest_job_items_by_drawing ON nest_job_items (dxf_path);

CREATE TABLE nest_results (
  id UUID PRIMARY KEY,
  job_id UUID NOT NULL REFERENCES nest_jobs ON DELETE CASCADE,
  sheet_index INTEGER NOT NULL,
  dxf_path TEXT NOT NULL,
  utilization_pct DOUBLE PRECISION NOT NULL,
  placement_count INTEGER NOT NULL,
  placement_data JSONB NOT NULL,
  created_at TIMESTAMPTZ NOT NULL,
  UNIQUE (job_id, sheet_index)
);

-- Only while a job is being nested.
CREATE TABLE nest_progress (
  job_id UUID PRIMARY KEY REFERENCES nest_jobs ON DELETE CASCADE,
  figures JSON NOT NULL,
  layout TEXT
);

CREATE TABLE work_queue (
  id UUID PRIMARY KEY,
  job_id UUID NOT NULL UNIQUE REFERENCES nest_jobs ON DELETE CASCADE,
  task_type TEXT NOT NULL DEFAULT 'NEST_PARTS',
  status TEXT NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'processing', 'completed', 'failed')),
  payload JSONB NOT NULL,
  priority INTEGER NOT NULL,
  stock_key TEXT,
  attempts INTEGER NOT NULL DEFAULT 0,
  lease UUID,
  lease_ends DOUBLE PRECISION,
  error_message TEXT,
  created_at TIMESTAMPTZ NOT NULL,
  started_at TIMESTAMPTZ,
  completed_at TIMESTAMPTZ
);
CREATE INDEX work_queue_in_order ON work_queue (status, priority DESC, created_at);
-- Jobs that draw on the same stock take turns, so no sheet or remnant goes to two.
CREATE UNIQUE INDEX work_queue_takes_turns ON work_queue (stock_key) WHERE status = 'processing';

-- No quantity means as many as it takes. An odd remnant has a drawing.
CREATE TABLE stock (
  id UUID PRIMARY KEY,
  name TEXT NOT NULL,
  material TEXT NOT NULL,
  thickness DOUBLE PRECISION NOT NULL,
  stock_key TEXT NOT NULL,
  width DOUBLE PRECISION NOT NULL,
  height DOUBLE PRECISION NOT NULL,
  quantity INTEGER CHECK (quantity >= 0),
  cost DOUBLE PRECISION,
  is_remnant BOOLEAN NOT NULL,
  drawing TEXT,
  source_job_id UUID,
  created_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX stock_by_key ON stock (stock_key);

CREATE TABLE accounts (name TEXT PRIMARY KEY, password_hash TEXT NOT NULL);

-- Logins, which end, and tokens, which have a label.
CREATE TABLE credentials (
  digest TEXT PRIMARY KEY,
  account TEXT REFERENCES accounts ON DELETE CASCADE,
  label TEXT UNIQUE,
  ends DOUBLE PRECISION
);

-- Programs from /process, for an hour.
CREATE TABLE downloads (token TEXT PRIMARY KEY, name TEXT NOT NULL, program TEXT NOT NULL, ends DOUBLE PRECISION NOT NULL);
